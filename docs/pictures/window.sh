#!/bin/sh
# Draws window.png, lesson.png, and search.gif for the README. It needs a build, and ImageMagick to join the
# frames.
set -eu
cd "$(dirname "$0")/../.."
frames=$(mktemp -d)
trap 'rm -r "$frames"' EXIT

draw() { build/bin/cota-gui --lang en "$@"; }

draw examples/camel.cota --step 196 --size 1600x900 --export "$frames/window.png"
convert "$frames/window.png" -strip docs/pictures/window.png

draw examples/lessons/07-a-first-tree.lesson --step 5 --size 1280x720 --export "$frames/lesson.png"
convert "$frames/lesson.png" -strip docs/pictures/lesson.png

for step in 2 3 5 6 9 10 12 13 16 20 26 last; do
  count=$((${count-10} + 1))
  draw examples/saddle.cota --present --step $step --size 1120x630 \
    --export "$frames/frame$count.png"
done
# One palette for all frames, so that what stays the same is stored once.
convert "$frames"/frame*.png -append +dither -colors 255 -unique-colors "$frames/palette.png"
convert -delay 180 "$frames"/frame*.png \( +clone -set delay 300 \) +dither \
  -remap "$frames/palette.png" -loop 0 -layers optimize docs/pictures/search.gif
