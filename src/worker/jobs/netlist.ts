import type { Configuration } from '../../designs/instance';
import { sharedInstance } from '../../experiments/instances';
import type { Netlist } from '../../netlist/netlist';

export default async function netlist(configuration: Configuration): Promise<Netlist> {
  return (await sharedInstance(configuration)).netlist;
}
