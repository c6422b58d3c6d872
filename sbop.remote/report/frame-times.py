"""usage: python3 frame-times.py REPORT.html

Zooms, pans and scrolls a report's Gantt chart in headless Chromium, once in every frame, and prints the times between
frames. At 60 frames a second they are 16.7 ms. The web page draws with the same code.
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

MEASURE = """<script type="module">
const frame = () => new Promise(requestAnimationFrame);
const chart = document.querySelector(".gantt");
const canvas = chart.querySelector("canvas");
const press = (text) => [...document.querySelectorAll(".toolbar button")].find((b) => b.textContent.startsWith(text)).click();
const wheel = (how) => canvas.dispatchEvent(new WheelEvent("wheel", { clientX: 600, cancelable: true, ...how }));
async function measure(name, step) {
  const times = [];
  for (let at = 0, last = await frame(); at < 120; at++) {
    step(at);
    const now = await frame();
    times.push(now - last);
    last = now;
  }
  times.sort((a, b) => a - b);
  console.log(`RESULT ${name}: median ${times[60].toFixed(1)} ms, 95th percentile ${times[114].toFixed(1)} ms`);
}
chart.scrollIntoView();
await frame();
await frame();
console.log(`RESULT drawn after ${performance.now().toFixed(0)} ms`);
press("Fold");
press("Fold");
for (const grouping of ["By order", "By person"]) {
  press(grouping);
  press("Fit");
  await measure(`${grouping}, scrolling`, () => (chart.scrollTop += 12));
  await measure(`${grouping}, zooming`, (at) => wheel({ ctrlKey: true, deltaY: at < 70 ? -12 : 12 }));
  await measure(`${grouping}, panning`, (at) => wheel({ shiftKey: true, deltaY: at < 60 ? 10 : -10 }));
}
console.log("RESULT end");
</script>"""


def main(report):
    # The report's policy would refuse the measuring script.
    page = re.sub(r'<meta http-equiv="Content-Security-Policy"[^>]*>', "", Path(report).read_text("utf-8"), count=1)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        file = Path(folder, "page.html")
        file.write_text(page + MEASURE, "utf-8")
        options = """--headless --no-sandbox --disable-gpu --disable-background-networking --disable-component-update
            --enable-logging=stderr --remote-debugging-port=0 --window-size=1440,900""".split()
        command = ["chromium", *options, f"--user-data-dir={folder}/profile", file.as_uri()]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as chromium:
            try:
                for line in chromium.stderr:
                    if "RESULT end" in line:
                        return 0
                    if "Uncaught" in line:
                        return line
                    if found := re.search(r'"RESULT (.*?)"', line):
                        print(found[1], flush=True)
            finally:
                chromium.terminate()
    return "Chromium ended early."


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
