import { memo, type ReactNode } from 'react';
import { describeFormat } from '../../../netlist/format';
import type { Netlist } from '../../../netlist/netlist';
import { classes } from '../../components/classes';
import type { PlacedNode, Rect } from '../layout/geometry';
import { shareText } from '../marks';
import { KIND_NAMES } from '../model/names';
import type { GraphNode } from '../model/types';
import type { Frame } from '../props';
import { Box, moduleState } from './Box';
import { CellSymbol } from './CellSymbol';
import styles from './figure.module.css';
import { Margins } from './Margins';
import { tagPath } from './paths';
import { shade } from './shade';
import { setAttribute, setText, useStage } from './stage';
import { Table } from './Table';
import { focusable, pathOf, pointable } from './targets';

const isGroup = ({ kind }: GraphNode): boolean => ['stack', 'bank', 'logic'].includes(kind);
const isPort = ({ kind }: GraphNode): boolean => kind === 'input' || kind === 'output';

function describe(netlist: Netlist, node: GraphNode): string {
  const [part] = node.parts;
  if (isGroup(node)) return `${node.title}: open to see each one`;
  if (isPort(node)) return `${node.title}, ${node.kind}`;
  if (part.kind === 'module')
    return [node.title, netlist.modules[part.id].note].filter(Boolean).join('. ');
  if (part.kind === 'memory') return `${pathOf(netlist, part)}, RAM`;
  const cell = netlist.cells[part.id];
  return `${pathOf(netlist, part)}, ${KIND_NAMES[cell.kind]}, ${describeFormat(cell)}`;
}

export const Part = memo(function Part({ placed }: { readonly placed: PlacedNode }): ReactNode {
  const { netlist, frames, shading } = useStage();
  const { node, shape } = placed;
  const { body } = shape;
  const label = describe(netlist, node);
  const paintState = (element: Element, frame: Frame): void => {
    const states = node.parts.map(({ id }) => moduleState(netlist, id, frame));
    setAttribute(
      element,
      'data-state',
      states.includes('busy') ? 'busy' : states.includes('') ? '' : states[0],
    );
  };
  return (
    <svg
      className={classes(styles.node, node.control && styles.muted)}
      width={shape.width}
      height={shape.height}
    >
      <g
        className={styles.part}
        ref={shading.bind((element, now) =>
          shade(
            element,
            isPort(node) ? { ...now, marks: { ...now.marks, shareOf: () => undefined } } : now,
            node.parts,
          ),
        )}
        {...(isGroup(node) ? { 'data-action': 'unstack' } : pointable(netlist, node.parts[0]))}
        {...focusable(label)}
      >
        <title>{label}</title>
        <g ref={node.parts[0].kind === 'module' ? frames.bind(paintState) : undefined}>
          {isPort(node) ? (
            <Tag title={node.title} body={body} />
          ) : node.kind === 'cell' ? (
            <CellSymbol placed={placed} />
          ) : (
            <Box placed={placed} />
          )}
        </g>
        <circle className={styles.probed} cx={body.x + body.width} cy={body.y} r={4} />
        <path className={styles.edited} d={`M${body.x} ${body.y - 6}l6 6l-6 6l-6 -6Z`} />
      </g>
      {shape.grid && (
        <g className={styles.table} {...(!isGroup(node) && pointable(netlist, node.parts[0]))}>
          <Table node={node} grid={shape.grid} />
        </g>
      )}
      {node.kind === 'module' && (
        <g className={styles.button} data-action="open" {...pointable(netlist, node.parts[0])}>
          <title>Open {node.title}</title>
          <rect x={body.x + body.width - 21} y={body.y + 2} width={19} height={19} rx={3} />
          <path d={`M${body.x + body.width - 14} ${body.y + 8}l7 7m0 -5.5v5.5h-5.5`} />
        </g>
      )}
      <Margins placed={placed} />
      {!isPort(node) && (
        <text
          className={styles.share}
          x={body.x + body.width / 2}
          y={body.y - (node.kind === 'stack' || node.kind === 'bank' ? 8 : 2.5)}
          textAnchor="middle"
          ref={shading.bind((element, { marks }) => {
            const share = marks.shareOf(node.parts);
            setText(element, share ? shareText(share) : '');
          })}
        />
      )}
    </svg>
  );
});

function Tag({ title, body }: { readonly title: string; readonly body: Rect }): ReactNode {
  return (
    <>
      <path className={classes(styles.body, styles.tag)} d={tagPath(body)} />
      <text className={styles.tagName} x={body.x + 6} y={body.y + body.height / 2 + 4}>
        {title}
      </text>
    </>
  );
}
