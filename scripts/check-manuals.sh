#!/usr/bin/env bash
# Builds the demo with Sphinx and MkDocs, where any warning is an error. It needs dist/.
set -euo pipefail
cd "$(dirname "$0")/.."
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
hdldoc() { node dist/cli.js "$@" --source-url 'https://example.org/demo/{path}#L{line}'; }
sphinx() { sphinx-build -q -W --keep-going "$@" "$out/built-$RANDOM"; }

hdldoc site corpus/demo --format rst -o "$out/manual/hardware"
sphinx "$out/manual/hardware"

# The same folder in someone's manual, beside a single page, a filled region and comments that look like markup.
hdldoc doc corpus/demo --unit uart --unit uart_tx -o "$out/manual/units.rst"
hdldoc doc test/documents/hostile.sv --markup markdown -o "$out/manual/hostile.rst"
cat >"$out/manual/index.rst" <<'END'
Manual
======

See :ref:`hdl-uart` and :ref:`its input <hdl-uart.port.rx>`.

.. hdldoc: uart_rx
.. hdldoc: end

.. toctree::

   hardware/index
   units
   hostile
END
hdldoc sync "$out/manual/index.rst" corpus/demo
sphinx -C "$out/manual"

hdldoc site corpus/demo --format markdown -o "$out/docs"
echo 'site_name: Demo' >"$out/mkdocs.yml"
mkdocs build --strict --config-file "$out/mkdocs.yml"
