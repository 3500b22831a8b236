import { useDeferredValue, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Button } from '../components/Button';
import { Dialog } from '../components/Dialog';
import { Note } from '../components/Feedback';
import { formatNumber } from '../components/formatNumber';
import { useShortcut } from '../state/shortcuts';
import { useExploration } from '../state/store';
import { reveal, toggleProbe } from './actions';
import styles from './Find.module.css';
import { useCircuit } from './run/circuit';
import { searchParts, type Match } from './search';
import { counted, formatText } from './text';

const MOST_LISTED = 40;

export function Find(): ReactNode {
  const [open, setOpen] = useState(false);
  useShortcut('f', 'Find a signal or module', () => setOpen(true));
  return (
    <div>
      <Button icon="search" variant="quiet" onClick={() => setOpen(true)}>
        Find a signal
      </Button>
      {open && (
        <Dialog title="Find a signal" onClose={() => setOpen(false)}>
          <Search />
        </Dialog>
      )}
    </div>
  );
}

/** The dialog takes the focus as it opens, which is after its content has mounted. */
function focusSoon(input: HTMLInputElement | null): void {
  requestAnimationFrame(() => input?.focus());
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, li > :first-child')];
  stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
}

function Search(): ReactNode {
  const { netlist } = useCircuit();
  const probes = useExploration((state) => state.probes);
  const [query, setQuery] = useState('');
  const settled = useDeferredValue(query);
  const matches = useMemo(() => searchParts(netlist, settled), [netlist, settled]);

  const choose = (match: Match | undefined, from: Element): void => {
    if (!match) return;
    reveal(netlist, match.target);
    from.closest('dialog')?.close();
  };
  const describe = ({ target: { kind, id } }: Match): string => {
    if (kind === 'module') return netlist.modules[id].title;
    if (kind === 'memory') return `RAM, ${counted(netlist.memories[id].init.length, 'word')}`;
    return `${netlist.cells[id].kind}, ${formatText(netlist.cells[id])}`;
  };

  return (
    <form
      className={styles.search}
      onKeyDown={moveFocus}
      onSubmit={(event) => {
        event.preventDefault();
        choose(searchParts(netlist, query)[0], event.currentTarget);
      }}
    >
      <input
        ref={focusSoon}
        type="text"
        aria-label="Name"
        placeholder="Parts of its path or kind, such as: rows register"
        autoCapitalize="off"
        spellCheck={false}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <ul aria-label="Matches">
        {matches.slice(0, MOST_LISTED).map((match) => (
          <li key={match.path}>
            <button type="button" onClick={(event) => choose(match, event.currentTarget)}>
              <code>{match.path}</code>
              <small>{describe(match)}</small>
            </button>
            {match.target.kind === 'signal' && (
              <Button
                variant="quiet"
                aria-label={`Probe ${match.path}`}
                aria-pressed={probes.includes(match.path)}
                onClick={() => toggleProbe(match.path)}
              >
                Probe
              </Button>
            )}
          </li>
        ))}
      </ul>
      <Note role="status">
        {settled.trim() === ''
          ? `${counted(netlist.cells.length, 'signal')} in ${counted(netlist.modules.length, 'module')}.`
          : matches.length > MOST_LISTED
            ? `The first ${MOST_LISTED} of ${formatNumber(matches.length)}. Add a word to narrow them.`
            : `${matches.length} found.`}
      </Note>
    </form>
  );
}
