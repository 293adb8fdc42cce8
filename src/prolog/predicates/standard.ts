import { indicator } from '../terms.js';

/**
 * The allow-list: the standard predicates that a rule may call. Nothing else of an engine can be
 * reached. `name/2` takes only data. In `name(0,?)`, a digit marks a goal that is called with that
 * many more arguments; `^`, `//` and `:` mark a goal under `Var^`, a grammar body and a lambda's
 * body, which the library checks when it calls them.
 */
interface Group {
  signatures: string;
  /** The library's `guarded_NAME` stands in for the engine's own. */
  guarded?: true;
  swiOnly?: true;
  /** ISO forbids asserting clauses for it. */
  iso?: true;
}

const each = (arities: number[], signature: (rest: string, count: number) => string): string =>
  arities.map((count) => signature(',?'.repeat(count), count)).join(' ');

const GROUPS: Record<string, Group> = {
  iso: {
    iso: true,
    signatures: `true/0 fail/0 false/0 repeat/0 \\+(0) once(0) catch(0,?,0) findall(?,0,?)
      =/2 \\=/2 ==/2 \\==/2 @</2 @>/2 @=</2 @>=/2 compare/3 unify_with_occurs_check/2 subsumes_term/2
      is/2 =:=/2 =\\=/2 </2 >/2 =</2 >=/2 var/1 nonvar/1 atom/1 number/1 atomic/1 compound/1 integer/1
      float/1 callable/1 ground/1 acyclic_term/1 functor/3 arg/3 =../2 copy_term/2 term_variables/2
      atom_length/2 atom_concat/3 sub_atom/5 atom_chars/2 atom_codes/2 char_code/2 number_chars/2
      number_codes/2 sort/2 keysort/2`,
  },
  isoGuarded: {
    iso: true,
    guarded: true,
    signatures: `${each([0, 1, 2, 3, 4, 5, 6, 7], (rest, count) => `call(${count}${rest})`)}
      throw/1 bagof(?,^,?) setof(?,^,?) phrase(//,?) phrase(//,?,?)
      asserta/1 assertz/1 retract/1 retractall/1 abolish/1 clause/2 current_predicate/1
      op/3 current_op/3 set_prolog_flag/2 current_prolog_flag/2 char_conversion/2 current_char_conversion/2
      write/1 write/2 writeq/1 writeq/2 write_canonical/1 write_canonical/2 write_term/2 write_term/3
      nl/0 nl/1 put_char/1 put_char/2 put_code/1 put_code/2 flush_output/0 flush_output/1
      current_output/1 current_input/1 set_output/1`,
  },
  common: {
    signatures: `forall(0,0) ignore(0) findall(?,0,?,?) call_cleanup(0,0) setup_call_cleanup(0,0,0)
      is_list/1 between/3 succ/2 numbervars/3 atom_number/2 atomic_list_concat/2 atomic_list_concat/3
      upcase_atom/2 downcase_atom/2 aggregate_all(?,0,?)
      append/2 append/3 member/2 memberchk/2 length/2 reverse/2 nth0/3 nth1/3 nth0/4 nth1/4 last/2
      select/3 permutation/2 prefix/2 msort/2 list_to_set/2 sum_list/2 max_list/2 min_list/2 numlist/3
      flatten/2 delete/3 subtract/3 intersection/3 union/3 pairs_keys_values/3 pairs_keys/2 pairs_values/2
      ${each([1, 2, 3, 4], (rest, count) => `maplist(${count}${rest})`)}
      ${each([3, 4, 5], (rest, count) => `foldl(${count}${rest})`)}
      include(1,?,?) exclude(1,?,?) partition(1,?,?,?)
      nth/3 nth/4 sumlist/2 remove_duplicates/2 sublist/2 suffix/2 substitute/4 list_concat/2
      make_queue/1 join_queue/3 list_join_queue/3 jump_queue/3 list_jump_queue/3 head_queue/2
      serve_queue/3 empty_queue/1 length_queue/2 list_to_queue/2 queue_to_list/2
      checklist(1,?) selectlist(1,?,?) sumlist(3,?,?,?) sumargs(3,?,?,?) mapnodes(2,?,?)
      checknodes(1,?) sumnodes(3,?,?,?) regexp/3 regexp/4`,
  },
  commonGuarded: {
    guarded: true,
    signatures: `assert/1 dynamic/1 use_module/1 use_module/2 print/1 writeln/1 writeln/2 tab/1 tab/2
      format/1 format/2 format/3 term_to_atom/2 name/2
      atom_string/2 string_concat/3 string_length/2 string_lower/2 string_upper/2 string_chars/2
      string_codes/2 sub_string/5 split_string/4 number_string/2
      nb_setval/2 nb_getval/2 bb_put/2 bb_get/2
      ${each([0, 1, 2, 3, 4, 5], (rest) => `>>(?,:${rest}) \\(:${rest}) +\\(?,:${rest}) ^(?,:${rest})`)}`,
  },
  swi: {
    swiOnly: true,
    signatures: `=@=/2 \\=@=/2 dif/2 freeze(?,0) plus/3 sort/4 predsort(3,?,?) char_type/2 code_type/2
      cyclic_term/1 term_hash/2 variant/2 subsumes/2 subsumes_chk/2 sub_term/2 must_be/2 is_of_type/2
      type_error/2 domain_error/2 existence_error/2 gensym/2 limit(?,0) distinct(?,0) order_by(?,0)
      nextto/3 select/4 selectchk/3 same_length/2 max_member/2 min_member/2 subset/2 is_set/1 clumped/2
      proper_length/2 subseq/3 convlist(2,?,?) partition(2,?,?,?,?) scanl(3,?,?,?) mapargs(2,?,?)
      map_list_to_pairs(2,?,?) transpose_pairs/2 group_pairs_by_key/2 foreach(0,0) aggregate_all(?,?,0,?)
      empty_assoc/1 is_assoc/1 get_assoc/3 get_assoc/5 put_assoc/4 gen_assoc/3 list_to_assoc/2
      ord_list_to_assoc/2 assoc_to_list/2 assoc_to_keys/2 assoc_to_values/2 min_assoc/3 max_assoc/3
      del_assoc/4 del_min_assoc/4 del_max_assoc/4 map_assoc(1,?) map_assoc(2,?,?)
      list_to_ord_set/2 is_ordset/1 ord_empty/1 ord_add_element/3 ord_del_element/3 ord_selectchk/3
      ord_memberchk/2 ord_subset/2 ord_seteq/2 ord_disjoint/2 ord_intersect/2 ord_intersect/3
      ord_intersection/2 ord_intersection/3 ord_intersection/4 ord_subtract/3 ord_symdiff/3
      ord_union/2 ord_union/3 ord_union/4 ord_member/2 ord_insert/3
      rb_new/1 rb_empty/1 is_rbtree/1 rb_insert/4 rb_insert_new/4 rb_lookup/3 rb_in/3 rb_update/4
      rb_update/5 rb_delete/3 rb_delete/4 rb_del_min/4 rb_del_max/4 rb_min/3 rb_max/3 rb_next/4
      rb_previous/4 rb_size/2 rb_keys/2 rb_visit/2 rb_clone/3 list_to_rbtree/2 ord_list_to_rbtree/2
      rb_apply(?,?,2,?) rb_map(?,1) rb_map(?,2,?) rb_partial_map(?,?,2,?) rb_fold(3,?,?,?)
      empty_heap/1 is_heap/1 singleton_heap/3 add_to_heap/4 get_from_heap/4 delete_from_heap/4
      min_of_heap/3 min_of_heap/5 heap_size/2 heap_to_list/2 list_to_heap/2 merge_heaps/3
      vertices_edges_to_ugraph/3 vertices/2 edges/2 add_vertices/3 del_vertices/3 add_edges/3 del_edges/3
      neighbors/3 neighbours/3 complement/2 compose/3 ugraph_union/3 transpose_ugraph/2 transpose/2
      transitive_closure/2 top_sort/2 reachable/3
      random/1 random/3 random_between/3 random_member/2 random_select/3 random_permutation/2
      randseq/3 randset/3 maybe/0 maybe/1
      avl_new/1 avl_insert/4 avl_lookup/3
      splay_init/1 splay_access/5 splay_insert/4 splay_del/3 splay_join/3 splay_split/5
      get_label/3 put_label/4 list_to_tree/2 tree_to_list/2 tree_size/2 map_tree(2,?,?)`,
  },
  swiGuarded: { swiOnly: true, guarded: true, signatures: 'aggregate(?,^,?) aggregate(?,?,^,?)' },
};

export type MetaArgument = number | '?' | '^' | '//' | ':';

export interface StandardPredicate {
  name: string;
  args: MetaArgument[];
  /** The predicate that runs in the engine. */
  target: string;
  swiOnly: boolean;
  iso: boolean;
}

export const STANDARD_PREDICATES = new Map<string, StandardPredicate>(
  Object.values(GROUPS).flatMap(({ signatures, guarded, swiOnly = false, iso = false }) =>
    signatures.split(/\s+/).map((signature): [string, StandardPredicate] => {
      const [, name = '', arity, marks] = /^(.+?)(?:\/(\d)|\((.+)\))$/.exec(signature)!;
      const args = (marks?.split(',') ?? Array(Number(arity)).fill('?')).map((mark) =>
        /\d/.test(mark) ? Number(mark) : (mark as MetaArgument),
      );
      const target = guarded ? `guarded_${name}` : name;
      return [indicator(name, args.length), { name, args, target, swiOnly, iso }];
    }),
  ),
);

/** What joins goals. A cut inside one of these cuts the clause around it. */
export const CONTROL_CONSTRUCTS = new Set([',/2', ';/2', '->/2', '*->/2', '!/0']);

/** `use_module` of these is accepted and changes nothing, as they are always there. */
export const LIBRARIES =
  `aggregate apply assoc avl dif error gensym heaps lambda lists maplist ordsets
  pairs queues random rbtrees regexp solution_sequences splay tabling terms trees ugraphs yall`.split(
    /\s+/,
  );

/** Names that get "the sandbox does not allow this" and not "unknown". Being absent keeps them out. */
export const FORBIDDEN = new Set(
  `halt abort break sleep shell system exec popen getenv setenv unsetenv environ argv
  open close see seen tell told read read_term get_char get_code get_byte peek_char peek_code peek_byte
  put_byte set_input stream_property set_stream_position at_end_of_stream read_file_to_codes
  read_file_to_string exists_file exists_directory delete_file rename_file directory_files make_directory
  working_directory absolute_file_name tmp_file consult reconsult ensure_loaded load_files include
  process_create thread_create tcp_socket http_open js_run_script := await fetch : @ put_attr
  term_expansion goal_expansion`.split(/\s+/),
);
