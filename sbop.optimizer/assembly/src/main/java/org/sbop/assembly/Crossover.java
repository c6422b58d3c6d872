package org.sbop.assembly;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The paper's four ways to breed, each with its mutation. */
enum Crossover {
    /** A point on the line from the worse parent through the better, up to 2.5 times their distance. */
    ARITHMETIC {
        @Override
        int[] cross(int[] worse, int[] better, Encoding encoding, double progress, RandomGenerator random) {
            double reach = random.nextDouble(2.5);
            return IntStream.range(0, worse.length)
                    .map(gene -> (int) Math.max(
                            0,
                            Math.min(
                                    encoding.range(gene) - 1,
                                    Math.rint(worse[gene] + reach * (better[gene] - worse[gene])))))
                    .toArray();
        }
    },
    /** Segments between a few cuts anywhere. */
    MULTIPOINT {
        @Override
        int[] cross(int[] worse, int[] better, Encoding encoding, double progress, RandomGenerator random) {
            BitSet fromWorse = new BitSet();
            fromWorse.set(0, worse.length, random.nextBoolean());
            for (int cut = 0; cut < Math.max(2, encoding.models()); cut++) {
                fromWorse.flip(random.nextInt(worse.length), worse.length);
            }
            return mix(worse, better, fromWorse);
        }
    },
    /** Each block from either parent. */
    UNIFORM {
        @Override
        int[] cross(int[] worse, int[] better, Encoding encoding, double progress, RandomGenerator random) {
            BitSet fromWorse = new BitSet();
            for (int gene = 0; gene < worse.length; gene += Encoding.BLOCK) {
                fromWorse.set(gene, gene + Encoding.BLOCK, random.nextBoolean());
            }
            return mix(worse, better, fromWorse);
        }
    },
    /** One cut between blocks in each product, most likely early at first and late at the end of the search. */
    SPECIAL {
        @Override
        int[] cross(int[] worse, int[] better, Encoding encoding, double progress, RandomGenerator random) {
            BitSet fromWorse = new BitSet();
            for (int model = 0; model < encoding.models(); model++) {
                int first = encoding.firstBlock(model);
                int end = encoding.firstBlock(model + 1);
                int cut = first + 1 + (int) (triangular(progress, random) * (end - first - 1));
                boolean head = random.nextBoolean();
                fromWorse.set(Encoding.BLOCK * (head ? first : cut), Encoding.BLOCK * (head ? cut : end));
            }
            return mix(worse, better, fromWorse);
        }

        /** The earlier a gene stands in its block, the more meanings it changes. On average the rate stays. */
        @Override
        double mutationRate(int gene, double rate) {
            return rate * 0.4 * (1 + gene % Encoding.BLOCK);
        }
    };

    /** @param progress of the search, from 0 to 1 */
    abstract int[] cross(int[] worse, int[] better, Encoding encoding, double progress, RandomGenerator random);

    double mutationRate(int gene, double rate) {
        return rate;
    }

    private static int[] mix(int[] worse, int[] better, BitSet fromWorse) {
        int[] child = better.clone();
        fromWorse.stream().forEach(gene -> child[gene] = worse[gene]);
        return child;
    }

    private static double triangular(double peak, RandomGenerator random) {
        double draw = random.nextDouble();
        return draw < peak ? Math.sqrt(draw * peak) : 1 - Math.sqrt((1 - draw) * (1 - peak));
    }
}
