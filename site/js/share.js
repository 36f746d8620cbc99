// The Share dialog: a link, its QR code, an exercise, or a file.
import { calculator } from "./calculator.js";
import { $, el, fill, saveFile } from "./dom.js";
import { library, release } from "./files.js";
import { encode } from "./link.js";
import { reasonFor } from "./faults.js";
import { saveCase } from "./project-files.js";
import { exerciseAsSet, prepareExercise } from "./setter.js";
import { t } from "./settings.js";

export const onThisDevice = release.single || /^(localhost|127\.|\[::1\])/.test(location.hostname);
let turn = 0;

/** The address that opens `work`, or undefined if it is too large for one. */
export async function linkTo(work, exercise) {
  const { tool, inputs, meta } = await work.clean();
  const fragment = await encode({ tool, inputs, meta, exercise });
  return fragment && location.href.split(/[?#]/)[0] + fragment;
}

async function encoded(link) {
  const code = (await library("qrcode.js", "qrcode"))(0, "L");
  code.addData(link);
  code.make();
  return code;
}

/** Row by row, with a 1 for each dark square. */
export async function qrSquares(link) {
  const code = await encoded(link);
  const side = [...Array(code.getModuleCount()).keys()];
  return side.map((row) => side.map((column) => Number(code.isDark(row, column))).join(""));
}

async function qrCode(link) {
  const code = await encoded(link);
  const [count, cell, quiet] = [code.getModuleCount(), 10, 4];
  const size = (count + 2 * quiet) * cell;
  const canvas = el("canvas", {
    width: size,
    height: size,
    role: "img",
    ariaLabel: t("QR code of the link", "Kode QR tautan"),
  });
  const context = canvas.getContext("2d");
  context.fillStyle = "#fff";
  context.fillRect(0, 0, size, size);
  context.translate(quiet * cell, quiet * cell);
  code.renderTo2dContext(context, cell);
  return canvas;
}

function note(text) {
  $("#share-note").hidden = !text;
  $("#share-note").textContent = text;
}

function whereItOpens() {
  const onlyHere = t(
    "This copy of Tekuk is on your own device, so the link opens only here. A file opens anywhere.",
    "Tekuk ini berada di perangkat Anda sendiri, jadi tautannya hanya terbuka di sini. Berkas dapat dibuka di mana saja.",
  );
  return onThisDevice ? onlyHere : "";
}

function offerLink(link) {
  $("#link").value = link;
  for (const id of ["#copy-link", "#save-qr"]) $(id).hidden = !link;
  $("#send-link").hidden = !link || !navigator.share;
  fill($("#qr"));
}

async function refresh() {
  const mine = ++turn;
  const asking = $("#as-exercise").checked;
  $("#exercise-options").hidden = !asking;
  offerLink("");
  const exercise = asking ? exerciseAsSet() : undefined;
  if (exercise?.questions.length === 0) {
    note(t("Tick at least one question.", "Centang sedikitnya satu pertanyaan."));
    return;
  }
  try {
    const link = await linkTo(calculator.work, exercise);
    const code = link && (await qrCode(link));
    if (mine !== turn) return;
    $("#share-link").hidden = !link && !asking;
    offerLink(link ?? "");
    fill($("#qr"), code);

    if (!link)
      note(
        t(
          "This case is too large for a link. Save it as a file and send that.",
          "Kasus ini terlalu besar untuk tautan. Simpan sebagai berkas, lalu kirim berkasnya.",
        ),
      );
    else note(whereItOpens());
  } catch (error) {
    $("#share-link").hidden = true;
    note(
      error.errors
        ? t(
            "Correct the inputs to get a link. A file can be saved as it is.",
            "Perbaiki masukan untuk mendapat tautan. Berkas dapat disimpan apa adanya.",
          )
        : reasonFor(error),
    );
  }
}

function openDialog(ofProject) {
  turn++;
  $("#share-title").textContent = ofProject
    ? t("Share this project", "Bagikan proyek ini")
    : t("Share this case", "Bagikan kasus ini");
  $("#as-exercise").parentElement.hidden = $("#save-case").hidden = ofProject;
  $("#exercise-options").hidden = true;
  $("#share").showModal();
}

/** `link` is undefined where the project is too large for one. */
export async function shareProject(link) {
  const code = link && (await qrCode(link));
  const tooLarge = t(
    "This project is too large for a link. Save it to a file and send that.",
    "Proyek ini terlalu besar untuk tautan. Simpan ke berkas, lalu kirim berkasnya.",
  );
  offerLink(link ?? "");
  fill($("#qr"), code);
  $("#share-link").hidden = !link;
  note(link ? whereItOpens() : tooLarge);
  openDialog(true);
}

$("#open-share").onclick = async () => {
  $("#as-exercise").disabled = true;
  $("#share-link").hidden = false;
  note("");
  offerLink("");
  openDialog(false);
  await prepareExercise(calculator.work).then(
    () => ($("#as-exercise").disabled = false),
    () => ($("#as-exercise").checked = false),
  );
  refresh();
};

$("#as-exercise").onchange = refresh;
$("#exercise-options").addEventListener("input", ({ target }) => target.id === "students" || refresh());
$("#link").onfocus = ({ target }) => target.select();

$("#copy-link").onclick = async () => {
  try {
    await navigator.clipboard.writeText($("#link").value);
    note(t("The link is copied.", "Tautan telah disalin."));
  } catch {
    $("#link").focus();
    note(t("The link is selected: copy it from the box.", "Tautan sudah dipilih: salin dari kotaknya."));
  }
};

$("#send-link").onclick = () => navigator.share({ title: document.title, url: $("#link").value }).catch(() => {});
$("#save-qr").onclick = () => $("#qr canvas").toBlob((image) => saveFile("tekuk-qr.png", image, "image/png"));
$("#save-case").onclick = () => saveCase(calculator.work);
