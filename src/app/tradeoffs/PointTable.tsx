import { range } from 'd3';
import { memo, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { ascending, METRIC_NAMES, METRICS } from '../../experiments/tradeoffs/metrics';
import {
  configurationKey,
  isMeasured,
  jobOf,
  type Candidate,
  type Outcome,
  type Point,
} from '../../experiments/tradeoffs/point';
import { IconButton } from '../components/Button';
import { ExploreLink } from '../components/ExploreLink';
import { Note } from '../components/Feedback';
import { Instalment } from '../components/Instalment';
import type { Exploration } from '../state/exploration';
import { explore, useExploration } from '../state/store';
import { useDesigns } from './catalogue';
import { MAX_RIVALS } from './fields';
import { hover, useHover } from './hover';
import { valueText } from './metricText';
import { Row } from './Page';
import { Heading, Table } from './Table';
import styles from './Table.module.css';

/** Up to this many rows stay on one page. Rendering so many again is slow, so more get short pages. */
const MOST_UNPAGED = 250;
const ROWS_A_PAGE = 100;
const ROWS_AT_ONCE = 12;

export interface PointTableProps {
  readonly points: readonly Point[];
  readonly front?: readonly Point[];
}

/** Sortable, and lit together with the plot. Failures come first, so that they are seen. */
export const PointTable = memo(function PointTable({ points, front }: PointTableProps): ReactNode {
  const sort = useExploration((state) => state.tableSort);
  const reversed = useExploration((state) => state.tableReversed);
  const sorted = useMemo(() => {
    const valued = points.filter(isMeasured).map((point) => ({
      point,
      value: sort === 'name' ? 0 : METRICS[sort].of(point.measured),
      design: point.candidate.design,
    }));
    valued.sort(
      (a, b) =>
        ascending(a.value, b.value) || (a.design < b.design ? -1 : Number(a.design > b.design)),
    );
    if (reversed) valued.reverse();
    return [...points.filter((point) => !point.measured), ...valued.map(({ point }) => point)];
  }, [points, sort, reversed]);
  const onFront = useMemo(() => new Set(front?.map(({ candidate }) => candidate)), [front]);

  const [wantedPage, setPage] = useState(0);
  const pageRows = sorted.length > MOST_UNPAGED ? ROWS_A_PAGE : MOST_UNPAGED;
  const pages = Math.max(1, Math.ceil(sorted.length / pageRows));
  const page = Math.min(wantedPage, pages - 1);
  const shown = sorted.slice(page * pageRows, (page + 1) * pageRows);

  const heading = (key: Exploration['tableSort'], title: string, detail?: string): ReactNode => (
    <th
      key={key}
      scope="col"
      className={key === 'name' ? styles.text : undefined}
      aria-sort={key !== sort ? undefined : reversed ? 'descending' : 'ascending'}
    >
      <button
        type="button"
        onClick={() => {
          setPage(0);
          explore({ tableSort: key, tableReversed: key === sort && !reversed });
        }}
      >
        {title}
        <span aria-hidden className={styles.arrow}>
          {key === sort && (reversed ? '↓' : '↑')}
        </span>{' '}
        <small>{detail}</small>
      </button>
    </th>
  );
  return (
    <>
      <Table
        label="Configurations"
        className={styles.points}
        inBodies
        head={
          <>
            {heading('name', 'Configuration', 'tick for head to head')}
            {METRIC_NAMES.map((name) => heading(name, METRICS[name].title, METRICS[name].unit))}
            <Heading text>Job</Heading>
          </>
        }
      >
        {range(0, shown.length, ROWS_AT_ONCE).map((first) => (
          <Instalment key={first} as="tbody">
            {shown
              .slice(first, first + ROWS_AT_ONCE)
              .map(({ candidate, measured, error }, index) => (
                <PointRow
                  key={index}
                  {...{ candidate, measured, error }}
                  onFront={onFront.has(candidate)}
                />
              ))}
          </Instalment>
        ))}
      </Table>
      {pages > 1 && (
        <Row>
          <IconButton
            icon="left"
            label="Earlier rows"
            disabled={page === 0}
            onClick={() => setPage(page - 1)}
          />
          <IconButton
            icon="right"
            label="Later rows"
            disabled={page === pages - 1}
            onClick={() => setPage(page + 1)}
          />
          <Note>
            Rows {page * pageRows + 1} to {page * pageRows + shown.length} of {sorted.length}
          </Note>
        </Row>
      )}
    </>
  );
});

interface PointRowProps extends Outcome {
  readonly candidate: Candidate;
  readonly onFront: boolean;
}

const PointRow = memo(function PointRow(props: PointRowProps): ReactNode {
  const { candidate, measured, error, onFront } = props;
  const catalogue = useDesigns();
  const row = useRef<HTMLTableRowElement>(null);
  const lit = useHover((state) => state.candidate === candidate);
  useEffect(() => {
    const scroller = row.current?.closest('[role=group]');
    if (!lit || !useHover.getState().onPlot || !row.current || !scroller) return;
    // Not `scrollIntoView`, which would also move the page from under the pointer.
    const below = row.current.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
    scroller.scrollTop += below - scroller.clientHeight / 2;
  }, [lit]);
  const name = catalogue.nameOf(candidate);
  return (
    <tr
      ref={row}
      data-lit={lit}
      data-failed={!measured}
      onPointerEnter={() => hover(candidate)}
      onPointerLeave={() => hover(undefined)}
      onFocus={() => hover(candidate)}
      onBlur={() => hover(undefined)}
    >
      <th scope="row">
        <div className={styles.name}>
          <RivalBox candidate={candidate} name={name} />
          <ExploreLink to={catalogue.circuitOf(candidate)} title={name}>
            {name}
          </ExploreLink>
          {onFront && <small>on the front</small>}
        </div>
      </th>
      {measured ? (
        <>
          {METRIC_NAMES.map((metric) => (
            <td key={metric}>{valueText(metric, METRICS[metric].of(measured))}</td>
          ))}
          <td className={styles.text}>
            <small className={styles.job} title={jobOf(measured)}>
              {jobOf(measured)}
            </small>
          </td>
        </>
      ) : (
        <td className={styles.prose} colSpan={METRIC_NAMES.length + 1}>
          Failed: {error}
        </td>
      )}
    </tr>
  );
});

/** Puts a configuration into the head to head, or takes it out. */
export function RivalBox(props: {
  readonly candidate: Candidate;
  readonly name: string;
}): ReactNode {
  const catalogue = useDesigns();
  const rivals = useExploration((state) => state.rivals);
  const keyOf = (given: Candidate): string => configurationKey(catalogue.get(given.design), given);
  const others = rivals.filter((rival) => keyOf(rival) !== keyOf(props.candidate));
  const chosen = others.length < rivals.length;
  return (
    <input
      type="checkbox"
      aria-label={`Compare ${props.name}`}
      checked={chosen}
      disabled={!chosen && rivals.length >= MAX_RIVALS}
      onChange={() =>
        explore({
          rivals: chosen ? others : [...rivals, catalogue.subjectOf(props.candidate)],
          rivalModules: [],
        })
      }
    />
  );
}
