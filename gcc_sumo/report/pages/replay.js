// Moves the vehicles of the replay. A track is [vehicle, first frame, x, y, angle, x, y, angle, ...],
// in decimetres and degrees, and a vehicle is [id, length, width, colour].
(() => {
  const { start_s, frame_s, vehicles, tracks } = JSON.parse(document.getElementById("tracks").textContent);
  const layer = document.getElementById("vehicles");
  const slider = document.getElementById("time");
  const button = document.getElementById("play");
  const clock = document.getElementById("clock");

  const bodies = tracks.map(([vehicle]) => {
    const [id, length, width, fill] = vehicles[vehicle];
    const body = layer.appendChild(document.createElementNS(layer.namespaceURI, "rect"));
    const shape = { x: -length, y: -width / 2, width: length, height: width, rx: 0.45, fill };
    for (const [name, value] of Object.entries(shape)) body.setAttribute(name, value);
    body.appendChild(document.createElementNS(layer.namespaceURI, "title")).textContent = id;
    return body;
  });

  function show(seconds) {
    clock.textContent = `${(start_s + seconds).toFixed(1)} s`;
    tracks.forEach((track, index) => {
      const frame = seconds / frame_s - track[1];
      const last = (track.length - 2) / 3 - 1;
      const present = frame > -1e-6 && frame < last + 1e-6;
      bodies[index].style.display = present ? "" : "none";
      if (!present) return;
      const from = Math.max(0, Math.floor(frame));
      const [x, y, angle] = [2, 3, 4].map((k) => {
        const before = track[3 * from + k];
        return before + (frame - from) * (track[3 * Math.min(from + 1, last) + k] - before);
      });
      bodies[index].setAttribute("transform", `translate(${x / 10} ${y / 10}) rotate(${angle})`);
    });
  }

  let request = null;
  function pause() {
    cancelAnimationFrame(request);
    request = null;
    button.textContent = "Play";
  }
  function play() {
    const began = performance.now() / 1000 - slider.valueAsNumber;
    button.textContent = "Pause";
    (function advance() {
      const seconds = (performance.now() / 1000 - began) % Number(slider.max);
      slider.value = seconds;
      show(seconds);
      request = requestAnimationFrame(advance);
    })();
  }

  button.addEventListener("click", () => (request === null ? play() : pause()));
  slider.addEventListener("input", () => {
    pause();
    show(slider.valueAsNumber);
  });
  show(slider.valueAsNumber);
})();
