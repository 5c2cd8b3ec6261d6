import { create } from 'zustand';
import type { SourceHandle } from '../../shared/api/sources';

interface SampleState {
  /** The workflow's own samples, then the documents being tried. */
  samples: SourceHandle[];
  tried: SourceHandle[];
  /** A new object whenever the file may have changed, so that it is read again. */
  current: SourceHandle | null;
}

export const useSamples = create<SampleState>(() => ({ samples: [], tried: [], current: null }));

export const clearSamples = (): void => useSamples.setState(useSamples.getInitialState());

const without = (sources: SourceHandle[], others: SourceHandle[]): SourceHandle[] =>
  sources.filter(({ id }) => !others.some((other) => other.id === id));

const isSameList = (a: SourceHandle[], b: SourceHandle[]): boolean =>
  a.length === b.length && without(a, b).length === 0;

export function showSamples(own: SourceHandle[], reread = true, firstName?: string | null): void {
  useSamples.setState(({ samples: listed, tried, current }) => {
    const samples = [...own, ...without(tried, own)];
    const next =
      samples.find(({ id }) => id === current?.id) ?? samples.find(({ name }) => name === firstName) ?? samples[0];
    if (!reread && next?.id === current?.id) return isSameList(samples, listed) ? {} : { samples };
    return { samples, current: next ? { ...next } : null };
  });
}

export function trySources(sources: SourceHandle[]): void {
  useSamples.setState(({ samples, tried, current }) => ({
    samples: [...samples, ...without(sources, samples)],
    tried: [...tried, ...without(sources, tried)],
    current: sources[0] ?? current,
  }));
}

export function chooseSample(id: string): void {
  useSamples.setState(({ samples, current }) => ({ current: samples.find((sample) => sample.id === id) ?? current }));
}

/** Goes round at either end. */
export function stepSample(step: 1 | -1): void {
  useSamples.setState(({ samples, current }) => {
    const at = samples.findIndex(({ id }) => id === current?.id);
    return { current: samples.at((at + step) % samples.length) ?? null };
  });
}

export const forgetTried = (id: string): void =>
  useSamples.setState(({ tried }) => ({ tried: tried.filter((source) => source.id !== id) }));
