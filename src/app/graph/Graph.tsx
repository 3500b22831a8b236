/** One level of a netlist, drawn, with live values. */
import {
  useCallback,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type ReactNode,
  type RefObject,
} from 'react';
import { modulePath } from '../../netlist/paths';
import { Button, IconButton } from '../components/Button';
import { classes } from '../components/classes';
import { Loading, Problem } from '../components/Feedback';
import { useGoFirst } from '../queries/turns';
import { ancestry, Breadcrumb } from './Breadcrumb';
import { StillCanvas } from './draw/StillCanvas';
import styles from './Graph.module.css';
import { compose } from './layout/compose';
import { nodesOf, type Size } from './layout/geometry';
import { warmUp } from './layout/workerEngine';
import { Legend } from './Legend';
import type { GraphProps } from './props';
import { useCanvas } from './useCanvas';
import { useInteraction } from './useInteraction';
import { useLayout, type Drawing } from './useLayout';
import { useLiveStage } from './useLiveStage';
import { usePaneSize, type Viewport } from './viewport';

/** The figure is folded for the pane's size rounded to this, so that a small change moves nothing. */
const FOLD_STEP_PX = 40;
const KEYS =
  'Up and down arrows move among the parts, Enter opens one, Shift and Enter selects it, Backspace goes up a level, plus and minus zoom, 0 fits.';

export function Graph(props: GraphProps): ReactNode {
  const { netlist, module, radix = 'decimal', showControl = true } = props;
  const level = `${netlist.modules[0].title}:${modulePath(netlist, module)}`;
  const [unstackedLevel, setUnstackedLevel] = useState<string>();
  const unstacked = unstackedLevel === level;
  const options = useMemo(
    () => ({ radix, showControl, unstacked }),
    [radix, showControl, unstacked],
  );
  const { drawing, isCurrent, error, retry } = useLayout(netlist, module, options);
  useGoFirst(!isCurrent && !error);
  const Canvas = useCanvas();
  const room = useRef<HTMLDivElement>(null);
  const pane = usePaneSize(room);
  const hasGroups =
    drawing &&
    nodesOf(drawing.plan).some(({ node }) => ['stack', 'bank', 'logic'].includes(node.kind));

  return (
    <div className={styles.graph} onPointerMove={warmUp} onFocus={warmUp}>
      <div className={styles.bar}>
        {!props.hideBreadcrumb && (
          <Breadcrumb netlist={netlist} module={module} onOpen={props.onOpen} />
        )}
        {(hasGroups || unstacked) && (
          <Button
            variant="quiet"
            aria-pressed={unstacked}
            title="Draw repeated parts one by one"
            onClick={() => setUnstackedLevel(unstacked ? undefined : level)}
          >
            Unstack
          </Button>
        )}
      </div>
      <div ref={room} className={styles.room} aria-busy={!isCurrent && !error}>
        {error ? (
          <Problem>
            <p>This level could not be drawn. {error.message}</p>
            <Button onClick={retry}>Try again</Button>
          </Problem>
        ) : drawing && pane ? (
          <Figure
            graph={props}
            Canvas={Canvas}
            drawing={drawing}
            isCurrent={isCurrent}
            pane={pane}
            room={room}
            onUnstack={() => setUnstackedLevel(level)}
          />
        ) : (
          <Loading what="the graph" />
        )}
      </div>
    </div>
  );
}

interface FigureProps {
  readonly graph: GraphProps;
  readonly Canvas: ReturnType<typeof useCanvas>;
  readonly drawing: Drawing;
  readonly isCurrent: boolean;
  readonly pane: Size;
  readonly room: RefObject<HTMLElement | null>;
  readonly onUnstack: () => void;
}

function Figure({
  graph,
  Canvas,
  drawing,
  isCurrent,
  pane,
  room,
  onUnstack,
}: FigureProps): ReactNode {
  const { netlist, module, options } = drawing;
  const { overlay, ref } = graph;
  const [width, height] = [pane.width, pane.height].map(
    (side) => Math.ceil(side / FOLD_STEP_PX) * FOLD_STEP_PX,
  );
  const layout = useMemo(() => compose(drawing.plan, { width, height }), [drawing, width, height]);
  const { stage, legend } = useLiveStage(drawing, graph);
  const title = ancestry(netlist, module)
    .map((id) => netlist.modules[id].title)
    .join(' › ');
  const level = `${title} ${module} ${options.unstacked}`;
  const viewport = useRef<Viewport>(null);
  const interaction = useInteraction(graph, viewport, onUnstack);
  const [still, setStill] = useState(Canvas === undefined);
  const onDrawn = useCallback(() => setStill(false), []);

  useImperativeHandle(ref, () => {
    const captions = [title, ...(legend ? [legend] : [])];
    const toSvg = async (): Promise<string> => {
      while (room.current?.querySelector('[aria-busy=true]'))
        await new Promise(requestAnimationFrame);
      if (!room.current) throw new Error('The graph is no longer on view.');
      return (await import('./exportPicture')).figureToSvg(room.current, layout, captions);
    };
    return { toSvg, toPng: async () => (await import('./exportPicture')).svgToPng(await toSvg()) };
  }, [room, layout, title, legend]);

  return (
    <>
      <div
        role="group"
        aria-label={`Graph of ${netlist.modules[module].title}`}
        aria-description={KEYS}
        tabIndex={0}
        className={classes(styles.pane, !isCurrent && styles.stale)}
        {...(isCurrent && interaction)}
      >
        {Canvas && <Canvas ref={viewport} {...{ layout, stage, pane, level, onDrawn }} />}
        {still && <StillCanvas {...{ layout, stage, pane }} />}
        {layout.nodes.length === 0 && (
          <p className={styles.nothing}>
            {options.showControl
              ? 'This module is empty.'
              : 'There is only control here, and control is hidden.'}
          </p>
        )}
      </div>
      {overlay && legend && <Legend kind={overlay.kind} text={legend} />}
      <div className={styles.zoom}>
        <IconButton
          icon="minus"
          label="Zoom out"
          disabled={still}
          onClick={() => viewport.current?.zoom(-1)}
        />
        <IconButton
          icon="plus"
          label="Zoom in"
          disabled={still}
          onClick={() => viewport.current?.zoom(1)}
        />
        <Button
          variant="quiet"
          title="Fit the graph to its pane"
          disabled={still}
          onClick={() => viewport.current?.fit()}
        >
          Fit
        </Button>
      </div>
    </>
  );
}
