import type { Remote } from 'comlink';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Card } from '../ui/card';
import { Segments } from '../ui/fields';
import { counted, number } from '../ui/format';
import { IconButton } from '../ui/icon';
import { Table } from '../ui/table';
import type { ListName, Page, PageQuery, Row } from '../worker/lists';
import { useAnswer } from '../worker/use-answer';
import type { Api } from '../worker/worker';
import { Explanation, type Person } from './explanation';

const APPLICANT_COLUMNS = ['Applicant', 'Placed with', 'Their choice', 'Host’s rank'];

const LISTS: Readonly<Record<ListName, { title: string; columns: string[]; numbersFrom?: number }>> = {
  applicants: { title: 'Applicants', columns: APPLICANT_COLUMNS, numbersFrom: 2 },
  unplaced: { title: 'Unplaced', columns: APPLICANT_COLUMNS, numbersFrom: 2 },
  hosts: { title: 'Hosts', columns: ['Host', 'Places', 'Filled', 'Empty'], numbersFrom: 1 },
  changes: { title: 'Changes', columns: ['Name', 'Change', 'From', 'To'] },
};

export function People({ api, hasChanges }: { api: Remote<Api>; hasChanges: boolean }): VNode {
  const [query, setQuery] = useState<PageQuery>({
    list: hasChanges ? 'changes' : 'applicants',
    search: '',
    page: 0,
  });
  const [person, setPerson] = useState<Person>();
  const shown = useAnswer(() => api.page(query), [query]);
  const lists = (Object.keys(LISTS) as ListName[]).filter((list) => hasChanges || list !== 'changes');

  const cellsOf = ({ cells: [first, ...rest], side }: Row): ComponentChildren[] => {
    const name = String(first);
    const link = side && (
      <button type="button" class="link" onClick={() => setPerson({ side, name })}>
        {name}
      </button>
    );
    return [link ?? name, rest[0] ?? <span class="badge warn">No place</span>, ...rest.slice(1)];
  };

  return (
    <Card title="Who goes where" aside={<span class="hint">Choose a name for the reasons.</span>}>
      <div class="row">
        <Segments
          label="Show"
          value={query.list}
          options={lists.map((list) => [list, LISTS[list].title])}
          onChange={(list) => setQuery({ ...query, list, page: 0 })}
        />
        <label class="field search">
          <span>Search</span>
          <input
            type="search"
            autocomplete="off"
            spellcheck={false}
            value={query.search}
            onInput={(event) => setQuery({ ...query, search: event.currentTarget.value, page: 0 })}
          />
        </label>
      </div>
      {shown && (
        <>
          <Table label={LISTS[shown.list].title} {...LISTS[shown.list]} rows={shown.rows.map(cellsOf)} />
          <Pager shown={shown} onPage={(page) => setQuery({ ...query, page })} />
        </>
      )}
      {person && <Explanation api={api} person={person} onClose={() => setPerson(undefined)} />}
    </Card>
  );
}

function Pager({
  shown: { page, pages, found },
  onPage,
}: {
  shown: Page;
  onPage(page: number): void;
}): VNode {
  const last = pages - 1;
  return (
    <div class="pager">
      <span class="hint" aria-live="polite">
        {found === 0 ? 'Nobody found' : counted(found, 'row')}
        {pages > 1 && `, page ${number(page + 1)} of ${number(pages)}`}
      </span>
      {pages > 1 && (
        <>
          <IconButton icon="first" label="First page" spent={page === 0} onClick={() => onPage(0)} />
          <IconButton icon="back" label="Previous page" spent={page === 0} onClick={() => onPage(page - 1)} />
          <IconButton icon="next" label="Next page" spent={page === last} onClick={() => onPage(page + 1)} />
          <IconButton icon="last" label="Last page" spent={page === last} onClick={() => onPage(last)} />
        </>
      )}
    </div>
  );
}
