import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.sun.net.httpserver.HttpServer;
import com.textrazor.AnalysisException;
import com.textrazor.TextRazor;
import com.textrazor.account.AccountManager;
import com.textrazor.annotations.Custom.BoundVariable;
import com.textrazor.annotations.Entity;
import com.textrazor.annotations.Response;
import com.textrazor.annotations.Word;
import com.textrazor.classifier.ClassifierManager;
import com.textrazor.classifier.model.Category;
import com.textrazor.dictionary.DictionaryManager;
import com.textrazor.dictionary.model.Dictionary;
import com.textrazor.dictionary.model.DictionaryEntry;
import com.textrazor.net.TextRazorConnection;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.Rule;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.junit.rules.TemporaryFolder;

/** The unmodified Java client against a live server. {@code test/clients/run} starts both. */
public class ClientTest {
  private static final String ENDPOINT = Objects.requireNonNull(System.getenv("ENDPOINT")) + "/";
  private static final String KEY = System.getenv("JAVA_KEY");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final TextRazor client = connect(new TextRazor(KEY));

  /** Every manager has two endpoints of its own, which lead to TextRazor until they are set. */
  private static <T extends TextRazorConnection> T connect(T manager) {
    manager.setTextrazorEndpoint(ENDPOINT);
    manager.setSecureTextrazorEndpoint(ENDPOINT);
    return manager;
  }

  private Response analyze(String... extractors) throws Exception {
    client.setExtractors(List.of(extractors));
    return client.analyze(Files.readString(Path.of("../text.txt"))).getResponse();
  }

  /** The first match of a rule, which is asked for alone. */
  private List<BoundVariable> match(String rule) throws Exception {
    client.setRules(Files.readString(Path.of("../links.pl")));
    return analyze(rule).getCustomAnnotations().get(0).getContents();
  }

  private static String tokens(List<Word> words) {
    return words.stream().map(Word::getToken).collect(joining(" "));
  }

  private static Word word(Response response, String token) {
    return response.getWords().stream().filter(w -> w.getToken().equals(token)).findFirst().get();
  }

  private static void assertRefused(int status, String cause, ThrowingRunnable call) {
    var refusal = assertThrows(AnalysisException.class, call);
    assertEquals(status, refusal.getResponseCode());
    assertTrue(refusal.getResponseBody(), refusal.getResponseBody().contains(cause));
  }

  @Test
  public void words() throws Exception {
    var response = analyze("words");
    var bought = word(response, "bought");
    assertEquals("eng", response.getLanguage());
    assertTrue(response.isLanguageIsReliable());
    assertEquals(3, response.getSentences().size());
    assertEquals("buy VBD", bought.getLemma() + " " + bought.getPartOfSpeech());
    assertEquals(List.of(13, 19), List.of(bought.getStartingPos(), bought.getEndingPos()));
  }

  @Test
  public void plainEndpointWithoutCompression() throws Exception {
    client.setDoEncryption(false).setDoCompression(false);
    assertEquals("watch", word(analyze("words"), "watched").getStem());
  }

  @Test
  public void dependencyTrees() throws Exception {
    var obama = word(analyze("dependency-trees"), "Obama");
    assertEquals("nsubj", obama.getRelationToParent());
    assertEquals("bought", obama.getParentWord().getToken());
    assertNull(obama.getParentWord().getParentWord());
  }

  @Test
  public void entities() throws Exception {
    client.setDbpediaTypeFilters(List.of("Person", "Money"));
    var entities = analyze("words", "entities").getEntities();
    assertEquals(
        List.of("Barack Obama", "$30,000"), entities.stream().map(Entity::getMatchedText).toList());
    assertEquals("Barack Obama", tokens(entities.get(0).getMatchingWords()));
    assertTrue(entities.get(0).getFreebaseTypes().contains("/people/person"));
  }

  @Test
  public void topics() throws Exception {
    var response = analyze("topics");
    assertTrue(
        response.getTopics().stream().anyMatch(t -> t.getLabel().equals("Association football")));
    assertEquals("Sports", response.getCoarseTopics().get(0).getLabel());
  }

  @Test
  public void phrases() throws Exception {
    var phrase = word(analyze("words", "phrases"), "car").getNounPhrases().get(0);
    assertEquals("a fast car", tokens(phrase.getWords()));
  }

  @Test
  public void relationsAndProperties() throws Exception {
    var response = analyze("words", "relations");
    var subject = word(response, "bought").getRelations().get(0).getParams().get(0);
    assertEquals("SUBJECT", subject.getRelation());
    assertEquals("Barack Obama", tokens(subject.getParamWords()));
    var property = word(response, "fast").getPropertyProperties().get(0);
    assertEquals("car", tokens(property.getPredicateWords()));
  }

  @Test
  public void entailments() throws Exception {
    var entailments = word(analyze("words", "entailments"), "bought").getEntailments();
    assertTrue(entailments.stream().anyMatch(e -> e.getEntailedTree().getWord().equals("purchase")));
  }

  @Test
  public void sensesAndSpelling() throws Exception {
    var response = analyze("senses", "spelling");
    assertEquals("car.n.01", word(response, "car").getSenses().get(0).getSynset());
    var suggestions = word(response, "beautifull").getSpellingSuggestions();
    assertTrue(suggestions.stream().anyMatch(s -> s.getSuggestion().equals("beautiful")));
  }

  @Test
  public void linksToWordsAndSentences() throws Exception {
    assertEquals("bought", tokens(match("word_link").get(0).getWordValue()));
    assertEquals("fast car", tokens(match("span_link").get(0).getWordValue()));
    var sentence = match("sentence_link").get(0).getSentenceValue().get(0);
    assertEquals("Then", sentence.getWords().get(0).getToken());
  }

  @Test
  public void linksToEntitiesThatAFilterLeavesOut() throws Exception {
    client.setDbpediaTypeFilters(List.of("Money"));
    var entity = match("entity_link").get(0).getEntityValue().get(0);
    assertEquals("Barack Obama", tokens(entity.getMatchingWords()));
  }

  @Test
  public void linksToTopics() throws Exception {
    var topic = match("topic_link").get(0).getTopicValue().get(0);
    assertEquals("Association football", topic.getLabel());
    var coarse = match("coarse_topic_link").get(0).getCoarseTopicValue().get(0);
    assertEquals("Sports", coarse.getLabel());
  }

  @Test
  public void linksToGrammarAndMeaning() throws Exception {
    var relation = match("relation_link").get(0).getRelationValue().get(0);
    assertEquals("bought", tokens(relation.getPredicateWords()));
    var property = match("property_link").get(0).getPropertyValue().get(0);
    assertEquals("fast", tokens(property.getPropertyWords()));
    var phrase = match("phrase_link").get(0).getNounPhraseValue().get(0);
    assertEquals("a fast car", tokens(phrase.getWords()));
    var entailment = match("entailment_link").get(0).getEntailmentValue().get(0);
    assertEquals(List.of("purchase"), entailment.getEntailedWords());
  }

  @Test
  public void values() throws Exception {
    var values = match("values");
    assertEquals(List.of(7), values.get(0).getIntValue());
    assertEquals(List.of(0x1p40f), values.get(1).getFloatValue());
    assertEquals(List.of(0.5f), values.get(2).getFloatValue());
    assertEquals(List.of("café 😀"), values.get(3).getStringValue());
    assertEquals(List.of(), match("about_cars"));
  }

  @Test
  public void ruleErrors() throws Exception {
    client.setRules("r :- lemma(car.");
    assertTrue(analyze("r").getCustomAnnotationOutput().contains("rules:1:11"));
  }

  @Test
  public void url() throws Exception {
    var page = "<p>Tom &amp; Zoë ran.</p>";
    var site = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    site.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(page.getBytes(UTF_8));
          exchange.close();
        });
    site.start();
    try {
      client.setCleanupReturnCleaned(true);
      client.setCleanupReturnRaw(true);
      var url = "http://127.0.0.1:" + site.getAddress().getPort();
      var response = client.analyzeUrl(url).getResponse();
      assertEquals(page, response.getRawText());
      assertEquals("Tom & Zoë ran.", response.getCleanedText());
    } finally {
      site.stop(0);
    }
  }

  @Test
  public void dictionaries() throws Exception {
    var manager = connect(new DictionaryManager(KEY));
    manager.createDictionary(Dictionary.builder().setId("things").setCaseInsensitive(true).build());
    assertEquals("TOKEN", manager.getDictionary("things").getMatchType());
    assertTrue(manager.allDictionaries().get(0).getCaseInsensitive());

    // The client writes this id's space as "+" in a path.
    var id = "car 1/é+";
    var car = DictionaryEntry.builder().setId(id).setText("Fast Car");
    car.addData("kind", List.of("véhicule"));
    manager.addEntries(
        "things", List.of(car.build(), DictionaryEntry.builder().setText("boat").build()));
    assertEquals(2, manager.allEntries("things").getTotal());
    assertEquals("boat", manager.allEntries("things", 1, 1).getEntries().get(0).getText());
    assertEquals("Fast Car", manager.getEntry("things", id).getText());

    client.setEntityDictionaries(List.of("things"));
    var found = word(analyze("words", "entities"), "fast").getEntities().get(0);
    assertEquals(List.of("things", id), List.of(found.getSourceId(), found.getCustomEntityId()));
    assertEquals(Map.of("kind", List.of("véhicule")), found.getData());

    manager.deleteEntry("things", id);
    assertRefused(404, "not_found", () -> manager.getEntry("things", id));
    manager.deleteDictionary("things");
    assertEquals(List.of(), manager.allDictionaries());
  }

  @Test
  public void classifiers() throws Exception {
    var manager = connect(new ClassifierManager(KEY));
    var football = Category.builder().setCategoryId("1").setQuery("concept('sport>football')");
    manager.createClassifier("desk", List.of(football.setLabel("Fußball").build()));
    assertEquals("Fußball", manager.getCategory("desk", "1").getLabel());
    client.setClassifiers(List.of("desk"));
    var best = analyze().getCategories().get(0);
    assertEquals(List.of("desk", "1"), List.of(best.getClassifierId(), best.getCategoryId()));

    var file = folder.newFile().toPath();
    Files.writeString(file, "7,Golf,concept('golf')\r\n8,Chess,concept('chess')\r\n");
    manager.createClassifierWithCSV("desk", file.toString());
    assertEquals("Chess", manager.allCategories("desk", 1, 1).getCategories().get(0).getLabel());
    manager.deleteCategory("desk", "8");
    assertEquals(1, manager.allCategories("desk").getTotal());
    manager.deleteClassifier("desk");
    assertRefused(400, "unknown_classifier", this::analyze);
  }

  @Test
  public void account() throws Exception {
    var manager = connect(new AccountManager(KEY));
    var before = manager.getAccount();
    analyze("words");
    assertEquals(before.getRequestsUsedToday() + 1, manager.getAccount().getRequestsUsedToday());
    assertEquals("TEAM", before.getPlan());
    assertEquals(5000, before.getPlanDailyRequestsIncluded());
    assertEquals(4, before.getConcurrentRequestLimit());
  }

  @Test
  public void refusals() {
    assertRefused(401, "bad_key", () -> connect(new TextRazor("wrong")).analyze("Hello."));
    assertRefused(413, "too_large", () -> client.analyze("word ".repeat(500_000)));
    client.setLanguageOverride("fre");
    assertRefused(400, "unsupported_language", this::analyze);
  }
}
