# Model-translated from the English.

map-shows = Peta menampilkan
    .latest = Survei terakhir
    .forecast = Prakiraan
    .chance = Peluang
map-title =
    .latest = { $output } menurut survei terakhir
    .forecast = { $output } pada { $year }
    .chance = Peluang mencapai target { $lower } { $year }
map-unit = Persentase balita.
    .classed = Persentase balita, menurut kategori WHO.
map-if = Dengan asumsi { $future }.
map-no-chance = Laju tetap dari makalah tidak menghasilkan peluang. Pilih prakiraan untuk melihatnya.
map-no-figure = tidak ada data
chance-class-0 = sangat kecil
chance-class-1 = kecil
chance-class-2 = sekitar setengah
chance-class-3 = besar
chance-class-4 = sangat besar
map-label = Peta: { $title }. Tombol panah berpindah antarwilayah, dan Enter membukanya.
map-how = Ketuk wilayah untuk membukanya.
map-zoom = Perbesar
    .out = Perkecil
map-no-position = Batas tidak menyiratkan sikap atas wilayah mana pun.

map-none = Tampilkan wilayah ini di peta
    .about = Letakkan berkas GeoJSON batas wilayahnya di sini. Wilayah dicocokkan menurut nama atau kode, dan berkas tidak keluar dari perangkat Anda.
map-pick = Pakai berkas GeoJSON
map-remove = Hapus berkas
map-unmatched = Tidak ada di peta ({ $count }): { $names }.
    .areas = Ada di berkas, tetapi tidak ada dalam data ({ $count }): { $names }.
map-not-stored = Peta ini terlalu besar untuk disimpan peramban, dan hanya bertahan selama kunjungan ini.
map-not-loaded = Peta tidak dapat dimuat ({ $cause }). Periksa koneksi, lalu muat ulang halaman.
map-unreadable = { $file } bukan berkas GeoJSON ({ $cause }).
map-not-a-collection = { $file } berjenis “{ $kind }”, bukan FeatureCollection GeoJSON. Ekspor sebagai GeoJSON, dengan satu fitur per wilayah.
map-no-areas = { $file } tidak memuat poligon, sehingga tidak ada wilayah untuk diwarnai.
map-too-detailed = Setelah disederhanakan pun, batas dalam { $file } melebihi batas { $limit } MB. Sisakan wilayah yang diperlukan saja.
