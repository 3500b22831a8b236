import { useMemo, type ReactNode } from 'react';
import type { ModuleId, SignalId } from '../../../netlist/cells';
import { isWithin, type Netlist } from '../../../netlist/netlist';
import { modulePath } from '../../../netlist/paths';
import { Button } from '../../components/Button';
import { Note } from '../../components/Feedback';
import { byLane } from '../../graph/model/names';
import { explore } from '../../state/store';
import { useCircuit } from '../run/circuit';
import { useSignals } from '../run/clockView';
import { counted, formatText } from '../text';
import { RamContents, Words } from './Contents';
import { CostLine } from './CostLine';
import styles from './Inspector.module.css';

const MOST_MEMORIES = 4;
const FEWEST_IN_BANK = 4;

/** The module's largest set of like datapath registers, such as a transposer's, in name order. */
function registerBank(netlist: Netlist, module: ModuleId): SignalId[] {
  const banks = new Map<string, SignalId[]>();
  netlist.cells.forEach((cell, id) => {
    if (cell.kind !== 'register' || cell.role !== 'datapath') return;
    if (!isWithin(netlist, cell.module, module)) return;
    const bank = banks.get(formatText(cell)) ?? [];
    banks.set(formatText(cell), bank);
    bank.push(id);
  });
  const [largest = []] = [...banks.values()].sort((a, b) => b.length - a.length);
  return largest.sort((a, b) => {
    const [first, second] = [netlist.cells[a], netlist.cells[b]];
    return first.module - second.module || byLane(first.name, second.name);
  });
}

export function ModuleFacts({ module }: { readonly module: ModuleId }): ReactNode {
  const { netlist } = useCircuit();
  const { title, note, busy } = netlist.modules[module];
  const bank = useMemo(() => registerBank(netlist, module), [netlist, module]);
  const memories = [...netlist.memories.keys()].filter((id) =>
    isWithin(netlist, netlist.memories[id].module, module),
  );
  return (
    <>
      <p>
        <strong>{title}.</strong> {note} {busy !== undefined && <Busy signal={busy} />}
      </p>
      <CostLine kind="module" id={module} />
      <div className={styles.actions}>
        <Button onClick={() => explore({ module: modulePath(netlist, module), selection: null })}>
          Open
        </Button>
      </div>
      {memories.slice(0, MOST_MEMORIES).map((memory) => (
        <RamContents key={memory} memory={memory} />
      ))}
      {memories.length > MOST_MEMORIES && (
        <Note>
          Open the module for its other {counted(memories.length - MOST_MEMORIES, 'RAM')}.
        </Note>
      )}
      {memories.length === 0 && bank.length >= FEWEST_IN_BANK && <Bank registers={bank} />}
    </>
  );
}

function Busy({ signal }: { readonly signal: SignalId }): ReactNode {
  const values = useSignals()?.values;
  return values && (values[signal] ? 'Busy in this clock.' : 'Idle in this clock.');
}

function Bank({ registers }: { readonly registers: readonly SignalId[] }): ReactNode {
  const { netlist, cone } = useCircuit();
  const values = useSignals()?.values;
  const marked = useMemo(() => {
    const lit = new Set(cone?.signals);
    return [...registers.keys()].filter((index) => lit.has(registers[index]));
  }, [cone, registers]);
  if (!values) return null;
  const format = netlist.cells[registers[0]];
  const written = [...registers.keys()].filter((index) => {
    const [next, enable] = netlist.cells[registers[index]].inputs;
    return enable === undefined ? values[next] !== values[registers[index]] : values[enable] !== 0n;
  });
  return (
    <>
      <Note>
        {counted(registers.length, 'register')}, {formatText(format)}. Those being written are
        filled in.
      </Note>
      <Words
        label="Registers"
        words={registers.map((id) => values[id])}
        {...{ format, written, marked }}
      />
    </>
  );
}
