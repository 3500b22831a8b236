/** A picture through a design's netlist, tile by tile, here or shared among workers. */
import { Assembly } from '../image/coding/assembly';
import { finishArea, type FinishedArea, type FinishTask } from '../image/coding/finish';
import { planCoding, tilesOf, type CodingPlan } from '../image/coding/plan';
import type { PictureResult } from '../image/coding/result';
import { codeTile, type CodedTile } from '../image/coding/tile';
import { colourModeFor } from '../image/colour';
import { cropPicture, type Picture, type Rectangle } from '../image/picture';
import { openCodec, type Coding } from './pictureCodec';
import { shareOut, type Sharing } from './shareOut';

export { EXACT, type Coding } from './pictureCodec';
export type { PictureResult } from '../image/coding/result';

/** The steps that take time. Their arguments and results are plain data, so they can run anywhere. */
export interface PictureSteps {
  plan(coding: Coding): Promise<CodingPlan>;
  tile(source: Picture, coding: Coding): Promise<CodedTile>;
  finish(task: FinishTask): Promise<FinishedArea>;
}

export const LOCAL_STEPS: PictureSteps = {
  plan: async (coding) => planCoding(await openCodec(coding)),
  tile: async (source, coding) => codeTile(source, await openCodec(coding)),
  finish: async (task) => finishArea(task),
};

export interface PictureOptions extends Sharing {
  readonly steps?: PictureSteps;
  /** Tiles near this pixel come first. */
  readonly focus?: { readonly x: number; readonly y: number };
  /** Called after each tile, with the share of tiles done and a way to get the result so far. */
  readonly onProgress?: (done: number, soFar: () => PictureResult) => void;
}

export async function codePicture(
  picture: Picture,
  asked: Coding,
  options: PictureOptions = {},
): Promise<PictureResult> {
  const { steps = LOCAL_STEPS, focus, onProgress } = options;
  const coding = { ...asked, colour: colourModeFor(picture, asked.colour ?? 'grey') };
  const plan = await steps.plan(coding);
  const assembly = new Assembly(picture, plan);
  const distance = ({ x, y, width, height }: Rectangle): number =>
    focus ? Math.hypot(x + width / 2 - focus.x, y + height / 2 - focus.y) : 0;
  const tiles = tilesOf(picture, plan).sort((a, b) => distance(a) - distance(b));
  let done = 0;
  await shareOut(tiles, options, async (area) => {
    assembly.addTile(area, await steps.tile(cropPicture(picture, area), coding));
    onProgress?.(++done / tiles.length, () => assembly.result());
  });
  await shareOut(assembly.finishAreas, options, async (area) => {
    assembly.addFinished(area, await steps.finish(assembly.finishTask(area)));
  });
  return assembly.result();
}
