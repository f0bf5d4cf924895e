#!/bin/sh
# Draws the pictures of estimators.md, lab.md and fits.md. It needs a build, and ImageMagick to keep
# the files small.
set -eu
cd "$(dirname "$0")/../.."
models=$(mktemp -d)
trap 'rm -r "$models"' EXIT

model() { printf 'minimize %s\n%s\n%s\n' "$2" "$3" "${4-}" > "$models/$1.cota"; }
model parabola 'x^2 + 10' '-2 <= x <= 3'
model wells 'x^4 - 3*x^2 + x' '-2 <= x <= 2'
model product 'x*y' '-1 <= x <= 1' '-1 <= y <= 1'
model positive 'x*y' '1 <= x <= 3' '1 <= y <= 3'
model waves 'sin(2*x) + cos(2*y) + x*y/4' '-2 <= x <= 2' '-2 <= y <= 2'
model ratio 'x/y' '0.2 <= x <= 4' '1 <= y <= 4'
model signed 'x/y' '-3 <= x <= 4' '1 <= y <= 4'
model nested 'x*exp(y) - sqrt(x + y) + x/(1 + y^2)' '1 <= x <= 3' '-1 <= y <= 2'

draw() {
  picture=docs/pictures/$1.png
  size=$2
  shift 2
  build/bin/cota-gui "$@" --size "$size" --export "$picture"
  convert "$picture" +dither -colors 250 -strip "PNG8:$picture"
}

estimator() {
  name=$1
  file=$models/$2.cota
  shift 2
  draw "estimator-$name" 880x495 "$file" --estimator "$name" --view estimator "$@"
}

estimator interval parabola
estimator mccormick product --one-side
estimator envelope wells
estimator alpha-bb waves --one-side
estimator natural positive --one-side
estimator mean-value parabola
estimator separable product --one-side
estimator quesada-grossmann ratio --view gap --estimator mccormick
estimator maranas-floudas signed --view gap --estimator mccormick
estimator zamora-grossmann ratio --view gap --estimator mccormick
estimator rlt wells
estimator piecewise-mccormick product --view gap

draw lab 1280x720 examples/saddle.cota --estimator mccormick,alpha-bb
draw lab-planes 880x495 "$models/product.cota" --estimator mccormick --planes 2 --view planes
draw lab-alpha 880x495 "$models/waves.cota" --estimator alpha-bb --alpha 1 --one-side --view estimator
draw lab-split 880x495 "$models/wells.cota" --estimator mccormick --split x --one-side --view estimator
draw lab-sets 880x495 examples/outside-disc.cota --estimator separable,interval --view sets
draw lab-expression 880x495 "$models/nested.cota" --estimator mccormick --view expression
draw fit-funnel 1280x720 examples/funnel.cota --method fit-linear --step last --present
draw fit-hidden-well 880x495 examples/hidden-well.cota --method fit-linear --step last --view region
