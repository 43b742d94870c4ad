export const STATEMENTS = {
  'Theorem 1.1': 'Every market has a stable matching.',
  'Theorem 1.2': 'No stable matching is better for any proposer than the one that Gale–Shapley finds.',
  'Theorem 1.4': 'If Gale–Shapley gives one matching from both sides, no other is stable.',
  'Theorem 1.5': 'From any marriage, joining blocking pairs in a suitable order reaches a stable one.',
  'Lemma 2.1': 'Preferences are transitive: every list is an order.',
  'Lemma 2.2':
    'Two who are apart block exactly when each ranks the other above a present partner or an empty place.',
  'Corollary 2.1':
    'Where a pair does not block and one of them would rather have the other, the wish is not returned.',
  'Corollary 2.2': 'A matching that gives everybody on one side their first choices is stable.',
  'Lemma 2.3':
    'A boy who swaps to the better of two girls that he blocks with no longer blocks with the other. She does not block with her old partner, nor with anybody if the boy is her first choice.',
  'Corollary 2.3':
    'A boy who swaps to the best of all the girls that he blocks with no longer blocks with any of them, and she does not block with her old partner.',
  'Lemma 2.4': "Two couples who are each other's last choice make a marriage unstable.",
  'Corollary 2.4': "A stable marriage has at most one couple who are each other's last choice.",
  'Lemma 2.5':
    'A stable marriage stays stable when one couple leaves the market. A marriage with three such stable submarriages is stable.',
  'Lemma 2.6':
    'A couple in one stable marriage and not in another disagree: one prefers the first and the other the second.',
  'Corollary 2.5': "A couple of one stable marriage who are each other's last choice are in all of them.",
  'Corollary 2.6': "Two who are each other's first choice are together in every stable matching.",
  'Corollary 2.7':
    'If one of a couple prefers their stable marriage to another, their partner prefers the other one.',
} as const;

export type ResultId = keyof typeof STATEMENTS;
