import { expect, it } from 'vitest';
import {
  coarseTopicLabels,
  topicCalled,
  topicLabels,
} from '../../../src/knowledge/topics/labels.js';
import { taxonomy } from '../../../src/knowledge/topics/taxonomy.js';

it('has the topics that existing rules name, among at least 2,000', () => {
  const labels = topicLabels();
  expect(labels.length).toBeGreaterThanOrEqual(2000);
  const named = 'Association football|Finance|Banking|Credit cards|Olympic Games|Fast food';
  expect(labels).toEqual(expect.arrayContaining(named.split('|')));
});

it('has the coarse topics that existing rules name', () => {
  const named = 'Sports Leisure Business Politics Technology Science Health Culture Law Violence';
  expect(coarseTopicLabels()).toEqual(expect.arrayContaining(named.split(' ')));
});

it('gives every topic cues, and leaves no separator unread', () => {
  const faulty = [...taxonomy().byLabel.values()].filter(
    ({ label, names, cues }) => cues.length === 0 || /[=|<\t]/.test([label, names, cues].join()),
  );
  expect(faulty.map(({ label }) => label)).toEqual([]);
});

it.each([
  ['Movies', 'Film'],
  ['AI', 'Artificial intelligence'],
  ['Cars', 'Car'],
  ['Zqxvk', undefined],
])('finds the topic that is called %s', (name, label) => {
  expect(topicCalled(name)).toBe(label);
});
