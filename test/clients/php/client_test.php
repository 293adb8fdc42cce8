<?php
// Every call of TextRazor's PHP client. TEXTRAZOR_PHP names its file, TextRazor.php.
declare(strict_types=1);

require getenv('TEXTRAZOR_PHP');

TextRazorSettings::setApiKey(getenv('PHP_KEY'));
TextRazorSettings::setSecureEndPoint(getenv('ENDPOINT') . '/');

$checks = 0;

function same(mixed $expected, mixed $got): void
{
    $GLOBALS['checks']++;
    if ($expected !== $got) {
        throw new Exception('Expected ' . json_encode($expected) . ', and got ' . json_encode($got));
    }
}

function refused(int $status, callable $call): void
{
    try {
        $call();
        $message = 'no error';
    } catch (Exception $error) {
        $message = $error->getMessage();
    }
    same("code: $status", preg_match('/code: \d+/', $message, $found) ? $found[0] : $message);
}

$dictionaries = new DictionaryManager();
$dictionaries->createDictionary('boats', 'stem', true, 'eng');
$dictionaries->addEntries('boats', [
    ['id' => 'b1', 'text' => 'dinghy', 'data' => ['size' => ['small']]],
    ['id' => 'b2', 'text' => 'Zoë’s yacht', 'data' => []],
]);
same(['boats'], array_column($dictionaries->allDictionaries()['dictionaries'], 'id'));
same('STEM', $dictionaries->getDictionary('boats')['response']['matchType']);
same(2, $dictionaries->allEntries('boats')['response']['total']);
same(['b2'], array_column($dictionaries->allEntries('boats', 1, 1)['response']['entries'], 'id'));
same('Zoë’s yacht', $dictionaries->getEntry('boats', 'b2')['response']['text']);

$classifiers = new ClassifierManager();
$classifiers->createClassifier('desks', [['categoryId' => '1', 'query' => "concept('golf')"]]);
same("concept('golf')", $classifiers->getCategory('desks', '1')['response']['query']);
$classifiers->createClassifierWithCSV('desks', "1,Golf,concept('golf')\n2,Sailing,concept('sailing')\n");
$classifiers->deleteCategory('desks', '1');
same(['Sailing'], array_column($classifiers->allCategories('desks')['response']['categories'], 'label'));

$client = new TextRazor();
$client->setExtractors(['words', 'entities', 'purchase']);
$client->setRules('purchase(W) :- lemma(W, buy).');
$client->addEntityDictionary('boats');
$client->addClassifier('desks');
$answer = $client->analyze('Barack Obama bought two dinghies, since he likes sailing. Sailing is fun.');
$response = $answer['response'];
same(null, $answer['message'] ?? null);
same('Barack', $response['sentences'][0]['words'][0]['token']);
same(true, in_array('Barack Obama', array_column($response['entities'], 'entityId'), true));
same(['b1'], array_column($response['entities'], 'customEntityId'));
same(['purchase'], $response['matchingRules']);
same(['Sailing'], array_column($response['categories'], 'label'));
refused(400, fn () => $client->analyzeUrl('not an address'));

same(1, (new AccountManager())->getAccount()['response']['requestsUsedToday']);
refused(401, fn () => (new AccountManager('wrong'))->getAccount());

$dictionaries->deleteEntry('boats', 'b1');
refused(404, fn () => $dictionaries->getEntry('boats', 'b1'));
$dictionaries->deleteDictionary('boats');
$classifiers->deleteClassifier('desks');
refused(404, fn () => $classifiers->allCategories('desks'));

echo "$checks checks passed\n";
