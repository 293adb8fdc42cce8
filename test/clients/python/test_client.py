"""The unmodified Python client against a live server. `test/clients/run` starts both."""

import os
from collections.abc import Iterator
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from threading import Thread
from typing import Any

import pytest
import textrazor

ENDPOINT = os.environ["ENDPOINT"] + "/"
TEXT = (Path(__file__).parents[1] / "text.txt").read_text("utf-8").strip()
RULES = (Path(__file__).parents[1] / "links.pl").read_text("utf-8")
ARTICLE = "The café on the square opened again on Monday, and its owner was glad. " * 9
PAGE = f"<title>Open again</title><nav><a href=/>Home</a></nav><article><p>{ARTICLE}</article>"


def connect(kind: Any, key: str = os.environ["PYTHON_KEY"]) -> Any:
    """Every manager has two endpoints of its own, which lead to TextRazor until they are set."""
    manager = kind(key)
    manager.set_endpoint(ENDPOINT)
    manager.set_secure_endpoint(ENDPOINT)
    return manager


def analyze(*extractors: str, text: str = TEXT, **options: object) -> Any:
    client = connect(textrazor.TextRazor)
    client.set_extractors(extractors)
    for name, value in options.items():
        getattr(client, f"set_{name}")(value)
    return client.analyze(text)


def tokens(words: Any) -> str:
    return " ".join(word.token for word in words)


def word(response: Any, token: str) -> Any:
    return next(word for word in response.words() if word.token == token)


def matched(response: Any) -> list[str]:
    return [entity.matched_text for entity in response.entities()]


def refused(status: int, cause: str) -> Any:
    return pytest.raises(textrazor.TextRazorAnalysisException, match=f"Code {status}: .*{cause}")


@pytest.mark.parametrize("options", [{}, {"do_compression": False}, {"do_encryption": False}])
def test_words(options: dict[str, bool]) -> None:
    response = analyze("words", **options, text=TEXT)
    bought = word(response, "bought")
    assert (response.ok, response.message, response.language) == (True, "", "eng")
    assert (bought.position, bought.lemma, bought.part_of_speech) == (2, "buy", "VBD")
    assert word(response, "watched").stem == "watch"
    assert "Num Sentences:3" in response.summary()


def test_offsets_index_a_python_string() -> None:
    text = "😀 Zoë paid 😀 twice."
    slices = [
        text[word.input_start_offset : word.input_end_offset]
        for word in analyze("words", text=text, language_override="eng").words()
    ]
    assert slices == ["😀", "Zoë", "paid", "😀", "twice", "."]


def test_dependency_trees() -> None:
    response = analyze("dependency-trees", text="Obama bought a car (a well-known one) *")
    root = response.sentences()[0].root_word
    assert root.token == "bought"
    assert ("Obama", "nsubj") in [(word.token, word.relation_to_parent) for word in root.children]


def test_entities() -> None:
    entities = {entity.matched_text: entity for entity in analyze("entities", "words").entities()}
    obama = entities["Barack Obama"]
    assert (obama.id, obama.english_id) == ("Barack Obama", "Barack Obama")
    assert "Person" in obama.dbpedia_types
    assert "/people/person" in obama.freebase_types
    assert obama.wikipedia_link.endswith("en.wikipedia.org/wiki/Barack_Obama")
    assert tokens(obama.matched_words) == "Barack Obama"
    assert obama.confidence_score > 0.5
    assert "Money" in entities["$30,000"].dbpedia_types
    assert "Barack Obama" in str(obama)


def test_entity_filters() -> None:
    assert matched(analyze("entities", entity_dbpedia_type_filters=["Person", "Money"])) == [
        "Barack Obama",
        "$30,000",
    ]
    people = analyze("entities", entity_freebase_type_filters=["/people/person"])
    assert matched(people) == ["Barack Obama"]


def test_topics() -> None:
    response = analyze("topics")
    assert "Association football" in [topic.label for topic in response.topics()]
    assert response.coarse_topics()[0].label == "Sports"


def test_phrases() -> None:
    phrases = analyze("words", "phrases").noun_phrases()
    assert "a fast car" in [tokens(phrase.words) for phrase in phrases]


def test_relations_and_properties() -> None:
    response = analyze("words", "relations", "entities")
    subject = word(response, "bought").relations[0].params[0]
    assert subject.relation == "SUBJECT"
    assert [entity.id for entity in subject.entities()] == ["Barack Obama"]
    properties = word(response, "car").property_predicates
    assert "fast" in [tokens(found.property_words) for found in properties]


def test_entailments() -> None:
    entailments = word(analyze("words", "entailments"), "bought").entailments
    assert "purchase" in [entailment.entailed_word for entailment in entailments]


def test_senses() -> None:
    assert word(analyze("senses"), "car").senses[0]["synset"] == "car.n.01"


def test_spelling() -> None:
    suggestions = word(analyze("spelling"), "beautifull").spelling_suggestions
    assert "beautiful" in [found["suggestion"] for found in suggestions]


def test_language_detection() -> None:
    text = "Le gouvernement a annoncé hier une nouvelle réforme qui suscite de vives critiques."
    assert analyze(text=text).language == "fre"
    with refused(400, "only English"):
        analyze("words", text=text)


@pytest.mark.parametrize(
    ("rule", "key", "show", "wanted"),
    [
        ("word_link", "W", lambda word: word.token, ["bought"]),
        ("entity_link", "E", lambda entity: tokens(entity.matched_words), ["Barack Obama"]),
        ("topic_link", "T", lambda topic: topic.label, ["Association football"]),
        ("relation_link", "R", lambda relation: tokens(relation.predicate_words), ["bought"]),
        ("property_link", "P", lambda found: tokens(found.property_words), ["fast"]),
        ("phrase_link", "NP", lambda phrase: tokens(phrase.words), ["a fast car"]),
        ("entailment_link", "E", lambda entailment: tokens(entailment.matched_words), ["bought"]),
        ("span_link", "Span", lambda word: word.token, ["fast", "car"]),
    ],
)
@pytest.mark.parametrize("others", [(), ("topics", "entities")])
def test_links(rule: str, key: str, show: Any, wanted: list[str], others: tuple[str]) -> None:
    match = next(getattr(analyze(rule, *others, rules=RULES), rule))
    linked = list(getattr(match, key))
    assert [show(annotation) for annotation in linked] == wanted
    assert match in getattr(linked[0], rule)


def test_values() -> None:
    [match] = analyze("values", rules=RULES).values
    assert [*match.Small, *match.Large, *match.Fraction, *match.Text] == [7, 2**40, 0.5, "café 😀"]


def test_rules_that_classify() -> None:
    assert analyze("about_cars", "about_boats", rules=RULES).matching_rules() == ["about_cars"]


def test_rule_output_and_errors() -> None:
    assert analyze("r", rules="r :- write(hello).").custom_annotation_output == "hello"
    broken = analyze("r", rules="r :- lemma(car.")
    assert broken.ok
    assert "rules:1:11" in broken.custom_annotation_output


def test_html() -> None:
    html = "<p>Tom &amp; <b>Jerry</b> ran.</p>"
    options = {"cleanup_return_cleaned": True, "cleanup_return_raw": True}
    response = analyze("words", text=html, cleanup_mode="stripTags", **options)
    assert (response.raw_text, response.cleaned_text) == (html, "Tom & Jerry ran.")
    assert word(response, "Jerry").input_start_offset == 6


class Site(BaseHTTPRequestHandler):
    def do_GET(self) -> None:
        self.send_response(200 if self.headers["User-Agent"] == "Reader/1" else 403)
        self.send_header("Content-Type", "text/html; charset=iso-8859-1")
        self.end_headers()
        self.wfile.write(PAGE.encode("latin-1"))


@pytest.fixture
def page_url() -> Iterator[str]:
    with HTTPServer(("127.0.0.1", 0), Site) as site:
        Thread(target=site.serve_forever).start()
        yield f"http://127.0.0.1:{site.server_port}/"
        site.shutdown()


def test_url(page_url: str) -> None:
    client = connect(textrazor.TextRazor)
    client.set_cleanup_return_cleaned(True)
    with refused(400, "answered 403"):
        client.analyze_url(page_url)
    client.set_download_user_agent("Reader/1")
    assert client.analyze_url(page_url).cleaned_text == f"Open again\n\n{ARTICLE.strip()}"
    client.set_cleanup_use_metadata(False)
    assert client.analyze_url(page_url).cleaned_text == ARTICLE.strip()


def test_an_unsupported_option_is_a_warning() -> None:
    response = analyze("entities", enrichment_queries=["fbase:/location/location/geolocation"])
    assert "entities.enrichmentQueries" in response.message
    assert "Paris" in matched(response)


def test_dictionaries() -> None:
    manager = connect(textrazor.DictionaryManager)
    created = manager.create_dictionary({"id": "things", "match_type": "stem", "language": "eng"})
    assert (created.match_type, created.case_insensitive, created.language) == ("STEM", True, "eng")
    assert [dictionary.id for dictionary in manager.all_dictionaries()] == ["things"]

    car = {"id": "CAR", "text": "Fast cars", "data": {"kind": ["véhicule"]}}
    manager.add_entries("things", [car, {"text": "Obama"}])
    page = manager.all_entries("things", limit=1, offset=1)
    assert (page.total, page.limit, page.offset, page.entries[0].text) == (2, 1, 1, "Obama")
    assert manager.get_entry("things", "CAR").json == car

    response = analyze("entities", entity_dictionaries=["things"])
    [found] = [entity for entity in response.entities() if entity.custom_entity_id == "CAR"]
    assert (found.matched_text, found.data) == ("fast car", car["data"])
    assert "Obama" in matched(response)
    apart = analyze("entities", entity_dictionaries=["things"], entity_allow_overlap=False)
    assert matched(apart) == [text for text in matched(response) if text != "Obama"]

    manager.delete_entry("things", "CAR")
    with refused(404, "CAR"):
        manager.get_entry("things", "CAR")
    manager.delete_dictionary("things")
    assert manager.all_dictionaries() == []


def test_more_entries_than_one_request_takes() -> None:
    manager = connect(textrazor.DictionaryManager)
    manager.create_dictionary({"id": "parts"})
    manager.add_entries("parts", [{"text": f"part {number}"} for number in range(20_001)])
    page = manager.all_entries("parts")
    assert (page.total, len(page.entries)) == (20_001, 20)
    manager.delete_dictionary("parts")


def test_classifiers() -> None:
    manager = connect(textrazor.ClassifierManager)
    football = {"category_id": "1", "label": "Football", "query": "concept('sport>football')"}
    manager.create_classifier("desk", [football, {"category_id": "2", "query": "concept('opera')"}])
    assert manager.get_category("desk", "1").query == football["query"]
    best = analyze(classifiers=["desk"]).categories()[0]
    assert (best.classifier_id, best.category_id, best.label) == ("desk", "1", "Football")

    manager.create_classifier_with_csv(
        "desk", "7,Cafés,concept('coffee')\n8,Games,\"or(concept('golf'),concept('chess'))\"\n"
    )
    manager.delete_category("desk", "8")
    assert [category.label for category in manager.all_categories("desk").categories] == ["Cafés"]
    manager.delete_classifier("desk")
    with refused(400, "no classifier"):
        analyze(classifiers=["desk"])


def test_built_in_classifiers() -> None:
    response = analyze(classifiers=["textrazor_iab"], classifier_max_categories=1)
    assert [category.category_id for category in response.categories()] == ["IAB17"]


def test_account() -> None:
    manager = connect(textrazor.AccountManager)
    before = manager.get_account()
    analyze("words")
    assert manager.get_account().requests_used_today == before.requests_used_today + 1
    assert (before.plan, before.plan_daily_included_requests) == ("TEAM", 5000)
    assert (before.concurrent_request_limit, before.concurrent_requests_used) == (4, 0)


def test_refusals() -> None:
    with refused(401, "not known"):
        connect(textrazor.TextRazor, "wrong").analyze(TEXT)
    with refused(413, "limit"):
        analyze("words", text="word " * 500_000)
    small = connect(textrazor.TextRazor, os.environ["SMALL_KEY"])
    assert small.analyze(TEXT).ok
    with refused(401, "a day"):
        small.analyze(TEXT)
