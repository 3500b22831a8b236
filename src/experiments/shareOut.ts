export interface Sharing {
  /** How many pieces may be under way at once. */
  readonly parallel?: number;
  readonly signal?: AbortSignal;
}

/** Starts the pieces in their order, each as soon as another has finished. */
export async function shareOut<Piece>(
  pieces: readonly Piece[],
  { parallel = 1, signal }: Sharing,
  work: (piece: Piece) => Promise<void>,
): Promise<void> {
  let next = 0;
  const lane = async (): Promise<void> => {
    try {
      while (next < pieces.length) {
        signal?.throwIfAborted();
        await work(pieces[next++]);
      }
    } finally {
      // A failure stops the other lanes too.
      next = pieces.length;
    }
  };
  await Promise.all(Array.from({ length: parallel }, lane));
}
