import type { CategoryDefinition, Classifiers, Collection } from '../store.js';
import { type ItemRow, putCollection, type Shelf, sqliteCollections } from './collections.js';
import type { Connection } from './connection.js';

export function sqliteClassifiers(connection: Connection, owner: string): Classifiers {
  const shelf: Shelf = ['classifier', owner];
  return {
    ...sqliteCollections<Collection, CategoryDefinition>(connection, shelf),
    async put(id, categories) {
      const rows = categories.map(
        (category): ItemRow => [category.categoryId, null, JSON.stringify(category)],
      );
      connection.write((sql) => putCollection(sql, shelf, id, {}, rows));
    },
  };
}
