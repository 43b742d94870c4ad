import type { VNode } from 'preact';
import { useCallback, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { Card } from '../ui/card';
import { NumberField, Segments } from '../ui/fields';
import type { Outcome, Overview, Stage } from '../worker/allocation';
import { JobStatus } from '../worker/job-status';
import { type Job, useJob, type Work } from '../worker/use-job';
import { AIMS, REPAIR } from './aims';
import { Files, type InputProps } from './files';
import { fileFor, ROLES, withRole } from './input';
import { Problems } from './problems';
import { Questions } from './questions';
import { Result } from './result';

const NO_APPLICANTS = `No file holds the applicants’ preferences yet. Add one, or mark a file as “${ROLES.applicants}”.`;

export function Workspace(props: InputProps): VNode {
  const { input, onEntries, onOptions } = props;
  const earlier = fileFor(input, 'earlier');
  const aims = earlier ? [REPAIR, ...AIMS] : AIMS;
  // Adding or removing an earlier allocation goes back to the first aim.
  const [choice, setChoice] = useState({ aim: aims[0], earlier });
  const aim = choice.earlier === earlier ? choice.aim : aims[0];
  const [seed, setSeed] = useState(0);

  const work: Work<Stage, Outcome> = async (api, report) =>
    fileFor(input, 'applicants')
      ? api.allocateFiles(input, { ...aim.options, seed }, report)
      : { problems: [NO_APPLICANTS] };
  const job = useJob(useCallback(work, [input, aim, seed]));
  const { overview, question, problems } = job.result ?? {};

  // Only beside the applicants' table can the reader see that a column of text holds no choices.
  useLayoutEffect(() => {
    const guessed = input.entries.find(({ role, clues }) => role === 'hosts' && clues);
    if (guessed && !fileFor(input, 'capacities') && problems?.[0].endsWith('this table with --capacities.'))
      onEntries(withRole(input.entries, guessed, 'capacities'));
  }, [problems]);

  // How the files were read stays on screen while another aim is worked out.
  const read = useMemo<{ overview?: Overview }>(() => ({}), [input]);
  read.overview = overview ?? read.overview;

  return (
    <div class="columns workspace">
      <Files {...props} read={read.overview} />
      <div class="stack">
        <Questions open={question} options={input.options} onOptions={onOptions} />
        {problems && <Problems problems={problems} />}
        <Card title="Aim">
          <div class="row aims">
            <Segments
              label="Every aim gives a stable allocation, in which no two would both rather be together"
              value={aim}
              options={aims.map((aim) => [aim, aim.title])}
              onChange={(aim) => setChoice({ aim, earlier })}
            />
            {(read.overview?.hasTies || seed > 0) && (
              <NumberField label="Lottery seed" value={seed} onChange={setSeed} />
            )}
          </div>
          <p class="hint">{aim.about}</p>
        </Card>
        <div class={job.status === 'done' ? 'unseen' : 'card'}>
          <JobStatus job={job} {...stageOf(job)} />
        </div>
        {overview && job.api && <Result overview={overview} api={job.api} onCancel={job.restart} />}
      </div>
    </div>
  );
}

function stageOf({ result, progress }: Job<Stage, Outcome>): Stage {
  if (!result) return progress ?? { text: 'Starting…' };
  return { text: result.overview ? 'The allocation is ready.' : 'The files need your attention.' };
}
