import type { Configuration } from '../../designs/instance';
import { sharedInstance } from '../../experiments/instances';
import { chosenBlock } from '../../image/chosenBlock';
import { blockArea, blockAt, cropPicture, LEVEL_SHIFT, toGrey } from '../../image/picture';
import { loadPicture } from '../loadPicture';
import { formatPixels } from '../pictureKey';

export interface BlockChoice {
  readonly configuration: Configuration;
  readonly picture: string;
  readonly block: { readonly x: number; readonly y: number };
}

/** The chosen block, as a link carries it. */
export default async function blockPixels({
  configuration,
  picture: key,
  block,
}: BlockChoice): Promise<string> {
  const { size } = (await sharedInstance(configuration)).ports.transform;
  const picture = await loadPicture(key);
  const area = blockArea(picture, size, chosenBlock(picture, size, block));
  const samples = blockAt(toGrey(cropPicture(picture, area)), size, 0);
  return formatPixels(Uint8Array.from(samples, (sample) => sample + LEVEL_SHIFT));
}
