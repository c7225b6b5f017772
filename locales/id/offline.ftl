## Loading the rest of the page

later-loading = Memuat…
later-failed = Bagian Tumbuh ini gagal diunduh. Periksa koneksi Anda, lalu coba lagi. Jika masih gagal, muat ulang halaman. Kajian Anda tidak akan hilang.

## Use with no network

offline-storing = Menyimpan Tumbuh di browser ini agar dapat dipakai tanpa internet…
offline-ready = Tumbuh siap dipakai tanpa internet di browser ini.
offline-unavailable = Browser ini tidak dapat menyimpan Tumbuh, jadi situs ini memerlukan internet.
offline-saving-data = Penghemat data aktif, jadi Tumbuh belum disimpan untuk dipakai tanpa internet.
offline-store = Simpan sekarang (hingga 4 MB)
offline-no-room = Ruang penyimpanan tidak cukup untuk menyimpan Tumbuh, jadi internet masih diperlukan. Tumbuh memerlukan sekitar 4 MB.
offline-failed = Penyimpanan Tumbuh tidak selesai, jadi internet masih diperlukan.
offline-retry = Coba lagi
offline-update-saving-data = Versi ini dapat dipakai tanpa internet. Ada versi baru, tetapi belum diunduh karena penghemat data aktif.
offline-fetch-update = Unduh (hingga 4 MB)
offline-update-no-room = Versi ini dapat dipakai tanpa internet. Ada versi baru, tetapi ruang penyimpanan tidak cukup. Versi baru memerlukan sekitar 4 MB.
offline-building = Menyiapkan file…
offline-not-built = File offline tidak dapat dibuat karena ada bagian Tumbuh yang gagal diunduh. Periksa koneksi Anda, lalu coba lagi.
offline-apple = Menurut laporan, iPhone dan iPad tidak dapat menjalankan file offline. Sebagai gantinya, pasang Tumbuh: ketuk tombol Bagikan di Safari, pilih “Tambah ke Layar Utama”, lalu buka sekali saat ada internet. File tetap dapat diunduh untuk dipakai di komputer.
