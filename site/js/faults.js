// Words for a request that gave no answer, and for a file that did not arrive.
import { t } from "./settings.js";

/** The cause and the way out, for an error of cache.js or files.js; undefined for any other. */
export function downloadAdvice({ name, path, status } = {}) {
  return {
    Unreachable: t(
      "The connection was lost. Check it and try again.",
      "Sambungan terputus. Periksa sambungan, lalu coba lagi.",
    ),
    Stalled: t(
      "The download stopped moving. Find a better signal and try again.",
      "Unduhan macet. Cari sinyal yang lebih baik, lalu coba lagi.",
    ),
    Refused: t(
      `The host does not give the file ${path} (error ${status}). If this goes on, ask the site's owner to upload the whole build again.`,
      `Server tidak memberikan berkas ${path} (galat ${status}). Jika terus terjadi, mintalah pemilik situs mengunggah ulang seluruh situs.`,
    ),
    Altered: t(
      `The file ${path} arrived cut off or changed. If this goes on, ask the site's owner to serve the files unchanged.`,
      `Berkas ${path} tiba terpotong atau berubah. Jika terus terjadi, mintalah pemilik situs menyajikan berkas tanpa perubahan.`,
    ),
    QuotaExceededError: t(
      "This device has no room. Free some space and try again.",
      "Perangkat ini tidak punya ruang. Kosongkan sebagian ruang, lalu coba lagi.",
    ),
    CutFile: t("This file is cut off. Copy or download it again.", "Berkas ini terpotong. Salin atau unduh kembali."),
  }[name];
}

export function reasonFor(error) {
  // Connecting does not help where the host is at fault.
  const advice = error.kind === "missing" && error.cause?.name !== "Unreachable" && downloadAdvice(error.cause);
  if (advice) return advice;
  const reasons = {
    load: t("The calculation engine did not load.", "Mesin hitung gagal dimuat."),
    missing: t(
      "A part that this needs is not on this device yet. Connect once and try again.",
      "Bagian yang diperlukan belum ada di perangkat ini. Sambungkan sekali, lalu coba lagi.",
    ),
    cancelled: t("Cancelled.", "Dibatalkan."),
  };
  const fault = t(
    "Tekuk met a fault of its own and has no answer for this.",
    "Terjadi kesalahan di dalam Tekuk, sehingga tidak ada hasil.",
  );
  return error.errors?.[0].reason ?? reasons[error.kind] ?? fault;
}
