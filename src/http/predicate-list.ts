import { argumentNamed } from '../prolog/predicates/arguments.js';
import { ELEMENTS } from '../prolog/predicates/elements.js';
import { PREDICATES } from '../prolog/predicates/table.js';

/** The body of `GET /predicates`. */
export const PREDICATE_LIST = {
  ok: true,
  response: {
    predicates: PREDICATES.map(
      ({ name, args, variadic, group, summary, layers, shortForm, takes, example }) => ({
        name,
        arguments: args.map((argument) => ({
          name: argument,
          description: argumentNamed(argument)!.description,
        })),
        variadic,
        group,
        summary,
        layers,
        shortForm,
        inSequence: takes !== undefined,
        example,
      }),
    ),
    elements: ELEMENTS,
  },
};
