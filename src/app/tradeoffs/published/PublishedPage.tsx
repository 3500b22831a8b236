/** Every paper's figures beside what its netlist gives, measured as the page opens. */
import { useMemo, type ReactNode } from 'react';
import { VERDICTS, type FigureRow } from '../../../experiments/tradeoffs/published';
import { toCsv } from '../../../export/csv';
import { Select } from '../../components/Choice';
import { ExploreLink } from '../../components/ExploreLink';
import { Note, Problem, TaskBar } from '../../components/Feedback';
import { formatNumber } from '../../components/formatNumber';
import { Instalment } from '../../components/Instalment';
import { Group } from '../../picture/controls/Group';
import { Line } from '../../prose/Prose';
import { download, useExportItem } from '../../state/exports';
import { explore, useExploration } from '../../state/store';
import { useDesigns } from '../catalogue';
import { Card, Page, Verdict } from '../Page';
import { useEach } from '../results';
import { Heading, Table } from '../Table';
import styles from '../Table.module.css';

const MEANINGS = {
  agrees: ['Agrees', 'the netlist gives the printed figure.'],
  near: [
    'Near',
    'within the tolerance shown, where the paper leaves a detail or its pictures open.',
  ],
  differs: ['Differs', 'the netlist gives something else, for the reason shown.'],
  quoted: [
    'Quoted only',
    "it belongs to the authors' technology or data, and no netlist can give it.",
  ],
} as const;
const COLUMNS = [
  'id',
  'figure',
  'where',
  'class',
  'published',
  'measured',
  'unit',
  'verdict',
  'note',
] as const;

export function PublishedPage(): ReactNode {
  const catalogue = useDesigns();
  const chosen = useExploration((state) => state.publishedDesign);
  const verdict = useExploration((state) => state.publishedVerdict);
  const ids = useMemo(
    () => (chosen ? [chosen] : catalogue.designs.map(({ id }) => id)),
    [chosen, catalogue],
  );
  const { results, task } = useEach('publishedFigures', ids);
  const all = results.flatMap((result) => result?.value ?? []);
  const shown = all.filter((row) => row.verdict === (verdict ?? row.verdict));
  const csv = (): string =>
    toCsv([COLUMNS, ...shown.map((row) => COLUMNS.map((name) => row[name]))]);
  useExportItem(
    {
      label: 'Published figures as CSV',
      run: () => download('published-figures.csv', csv(), 'text/csv'),
    },
    shown.length > 0,
  );

  const controls = (
    <>
      <Group title="Show">
        <Select
          label="Design"
          options={[
            { value: '', label: 'Every design' },
            ...catalogue.designs.map(({ id, title }) => ({ value: id, label: title })),
          ]}
          value={chosen ?? ''}
          onChange={(id) => explore({ publishedDesign: id || null })}
        />
        <Select<(typeof VERDICTS)[number] | ''>
          label="Verdict"
          options={[
            { value: '', label: 'Every verdict' },
            ...VERDICTS.map((value) => ({ value, label: MEANINGS[value][0] })),
          ]}
          value={verdict ?? ''}
          onChange={(value) => explore({ publishedVerdict: value || null })}
        />
      </Group>
      <Group title="Verdicts" note={`${all.length} figures`}>
        {VERDICTS.map((name) => (
          <p key={name}>
            <strong>
              {MEANINGS[name][0]}, {all.filter((row) => row.verdict === name).length}:
            </strong>{' '}
            {MEANINGS[name][1]}
          </p>
        ))}
      </Group>
      <Note>
        Each figure is measured now, on the netlist. Those that need a picture use “Camera”.
      </Note>
    </>
  );
  return (
    <Page controls={controls}>
      <TaskBar
        task={task}
        label={`Measuring: ${results.filter(Boolean).length} of ${ids.length} designs`}
      />
      {ids.map((id, index) => {
        const { title, citation } = catalogue.get(id);
        const rows = shown.filter((row) => row.id === id);
        const error = results[index]?.error;
        if (rows.length === 0 && !error) return null;
        return (
          <Card
            key={id}
            title={title}
            aside={
              <ExploreLink to={catalogue.circuitOf({ design: id })}>Open the circuit</ExploreLink>
            }
          >
            {citation && (
              <Note>
                {citation.authors}. <cite>{citation.title}</cite>. {citation.venue}
              </Note>
            )}
            {error ? (
              <Problem>{error}</Problem>
            ) : (
              <Instalment>
                <Figures label={`Figures of ${id}`} rows={rows} />
              </Instalment>
            )}
          </Card>
        );
      })}
      {!task.isRunning && shown.length === 0 && <Note>No figure matches.</Note>}
    </Page>
  );
}

function amount(value: FigureRow['measured'], unit = '', digits = 4): string {
  if (value === null) return '–';
  return `${typeof value === 'number' ? formatNumber(value, digits) : value} ${unit}`.trim();
}

function Figures({
  label,
  rows,
}: {
  readonly label: string;
  readonly rows: readonly FigureRow[];
}): ReactNode {
  return (
    <Table
      label={label}
      className={styles.published}
      head={['Figure', 'Published', 'Measured', 'Verdict', 'Note'].map((title) => (
        <Heading key={title} text>
          {title}
        </Heading>
      ))}
    >
      {rows.map(({ figure, where, published, measured, unit, verdict, tolerance, note }, index) => (
        <tr key={index} data-failed={verdict === 'differs'}>
          <th scope="row" className={styles.prose}>
            <Line text={figure} /> <small>{where}</small>
          </th>
          <td className={styles.prose}>{amount(published, unit, 10)}</td>
          <td className={styles.prose}>{amount(measured, unit)}</td>
          <td className={styles.prose}>
            {verdict === 'quoted' ? (
              MEANINGS.quoted[0]
            ) : (
              <Verdict good={verdict !== 'differs'}>{MEANINGS[verdict][0]}</Verdict>
            )}
            {Boolean(tolerance) && <small>tolerance ±{amount(tolerance ?? 0, unit)}</small>}
          </td>
          <td className={styles.prose}>
            <small>
              <Line text={note} />
            </small>
          </td>
        </tr>
      ))}
    </Table>
  );
}
