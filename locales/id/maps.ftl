# Model-translated from the English.

map-shows = Tampilan peta
    .latest = Survei terakhir
    .forecast = Prediksi
    .chance = Peluang
map-title =
    .latest = { $output } menurut survei terakhir
    .forecast = { $output } pada { $year }
    .chance = Peluang mencapai target { $lower } { $year }
map-unit = Persentase balita.
    .classed = Persentase balita, menurut kategori WHO.
map-if = Dengan asumsi { $future }.
map-no-chance = Peluang tidak dapat dihitung dengan metode laju tetap. Pilih Prediksi sebagai dasar perhitungan.
map-no-figure = tidak ada data
chance-class-0 = sangat kecil
chance-class-1 = kecil
chance-class-2 = sekitar 50:50
chance-class-3 = besar
chance-class-4 = sangat besar
map-label = Peta: { $title }. Gunakan tombol panah untuk berpindah wilayah, dan Enter untuk membukanya.
map-how = Ketuk wilayah untuk membukanya.
map-zoom = Perbesar
    .out = Perkecil
map-no-position = Batas pada peta bukan pernyataan sikap atas status wilayah mana pun.

map-none = Tampilkan wilayah ini di peta
    .about = Seret file GeoJSON batas wilayah ke sini. Wilayah dicocokkan menurut kode atau nama. File tidak dikirim ke mana pun.
map-pick = Pakai file GeoJSON
map-remove = Hapus file
map-removed = File peta telah dihapus.
map-replaced = Peta sebelumnya telah diganti.
map-no-match = Tidak ada area dalam file ini yang nama atau kodenya cocok dengan wilayah di sini, misalnya { $names }. File tidak dipakai.
map-unmatched = Tidak ada di peta ({ $count }): { $names }.
    .areas = Ada di file, tetapi tidak ada dalam data ({ $count }): { $names }.
    .doubtful = Dibiarkan kosong ({ $count }): { $names }. Namanya cocok dengan lebih dari satu area atau wilayah, atau tidak sesuai dengan kodenya. Pakai kode yang sama di kedua file.
map-all-doubtful = File tidak dipakai. Nama di dalamnya cocok dengan lebih dari satu area atau wilayah, atau tidak sesuai dengan kodenya. Pakai kode
    yang sama di kedua file.
map-unconfirmed = Area dicocokkan hanya menurut kode, dan tidak dapat dipastikan dengan nama wilayah. Jika file peta memakai sistem kode lain,
    angkanya tampil di area yang salah.
map-not-stored = Peta ini terlalu besar untuk disimpan di browser, sehingga hilang saat halaman ditutup.
map-not-loaded = Peta tidak dapat dimuat ({ $cause }). Periksa koneksi, lalu muat ulang halaman.
map-unreadable = { $file } bukan file GeoJSON ({ $cause }).
map-not-a-collection = { $file } berjenis “{ $kind }”, bukan FeatureCollection GeoJSON. Ekspor sebagai GeoJSON, dengan satu fitur per wilayah.
map-no-areas = { $file } tidak memuat poligon, sehingga tidak ada wilayah yang dapat diwarnai.
map-too-detailed = Meski sudah disederhanakan, peta dalam { $file } masih melebihi batas { $limit } MB. Sisakan hanya wilayah yang diperlukan.
