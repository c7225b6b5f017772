# Model-translated from the English.

view-model = Cara kerja
    .title = Bagaimana cara kerja model ini?
    .method = Diagram dan persamaan dibuat langsung dari definisi model yang dijalankan, sehingga pasti sama dengan perhitungannya. Kotak menunjukkan [kelompok](compartment),
        dan panah menunjukkan aliran dengan [laju](rate) tertentu.
    .method-simulated = Aturan ini diterapkan pada setiap anak dalam [kohort](cohort) sebulan sekali, dengan nilai yang tercantum. Model ini tidak
        memakai persamaan.
model-flows = Perpindahan antarkelompok
    .shares = Panah menunjukkan aliran, dalam persen dari seluruh anak { $per }. Di dalam kotak, + berarti masuk dan − berarti keluar.
    .counts = Panah menunjukkan aliran, dalam jumlah orang { $per }. Di dalam kotak, + berarti masuk dan − berarti keluar.
model-influence = “{ $by }” menaikkan aliran dari “{ $from }” ke “{ $to }” sebesar { $rise }.
    .wholly = “{ $by }” menggerakkan aliran dari “{ $from }” ke “{ $to }”.
    .key = Menaikkan aliran
    .flow = Aliran
model-equations = Persamaan
    .about = Tanda aksen (′) berarti laju perubahan. Simbol lainnya ada di daftar parameter.
model-origin = Sumber model
model-parameters = Semua parameter
model-rules = Yang dialami anak setiap bulan
model-outside = Di luar kelompok
model-onset = mulai
model-worsens = memburuk
model-improves = membaik
helper = Hitung laju dari capaian program
    .about = Jika proporsi yang pulih diketahui, lajunya −ln(1 − proporsi) ÷ periode. Jika cakupan dan efektivitas diketahui, lajunya cakupan ×
        efektivitas ÷ periode.
    .months = Periode (bulan)
    .recovered = Pulih (%)
    .coverage = Cakupan (%)
    .effectiveness = Efektivitas (%)
    .use = Pakai laju ini

view-check = Artikel rujukan
    .title = Apa isi artikel rujukan, dan apakah hasil Tumbuh sama?
    .method = Semua gambar dan angka di sini baru saja dihitung di browser Anda, dengan perhitungan yang sama seperti halaman lain. Angka dinyatakan
        sesuai jika selisihnya masih dalam toleransi. Toleransi selalu lebih kecil daripada angkanya, kecuali jika artikel mencantumkan nol. Gambarnya
        buatan kami, bukan salinan dari artikel.
check-lead = Sebanyak { $agree } dari { $count } angka dalam artikel rujukan sesuai dengan hasil hitung ulang.
check-table = { $title }: { $agree } dari { $count } sesuai
check-numbers = Hasil hitung ulang angka dalam artikel
paper-lead = Dari { $count } gambar, tabel, dan hasilnya, { $reproduced } berhasil direproduksi. Masing-masing dapat dibuka dan diubah.
paper-others = Artikel lainnya
paper-show = Tampilkan
    .all = Semua
    .figure = Gambar
    .table = Tabel
    .other = Teori dan teks
paper-kind =
    .figure = Gambar { $number }
    .table = Tabel { $number }
    .theorem = Teorema { $number }
    .lemma = Lema { $number }
    .equation = Persamaan { $number }
    .equations = Persamaan { $number }
paper-status =
    .reproduced = Sesuai
    .differs = Berbeda
    .cannot_be_rebuilt = Tidak dapat disusun ulang
paper-caption = { $item } artikel rujukan ({ $status })
paper-back = Kembali ke artikel
paper-changed = Anda telah mengubahnya, sehingga ini bukan lagi versi artikel.
paper-restore = Urungkan perubahan saya
paper-maps = Peta dalam artikel
paper-save = Simpan daftar ini sebagai CSV
paper-none = Model buatan sendiri tidak memiliki artikel rujukan. Pilih model bawaan dengan --model.
setting-item = Butir dalam artikel
column-tolerance = Toleransi
check-recovered = Nilai input yang kami hitung balik
check-unchecked = Yang tidak dapat diperiksa
check-departure = Perbedaan dengan artikel rujukan
check-our-fit = Bandingkan estimasi kami dengan artikel

view-about = Tentang
    .title = Tentang Tumbuh
about-lead = Laboratorium terbuka untuk masalah gizi anak.
about-support = Tumbuh mengalibrasi model dari publikasi ilmiah dengan data survei wilayah, lalu menunjukkan sejauh mana hasilnya dapat dipercaya.
about-limits = Keterbatasan
    .text = Modelnya sederhana, data surveinya sedikit, dan beberapa laju berasal dari satu artikel tentang satu negara. Faktor pengungkit adalah
        perubahan laju dalam model, bukan hasil pengukuran dampak program. Hasil Tumbuh bukan prediksi resmi dan bukan saran untuk anak tertentu.
        Untuk memantau pertumbuhan anak, datanglah ke posyandu atau puskesmas.
about-privacy = Privasi terjaga
    .text = Semua perhitungan dilakukan di perangkat Anda, tanpa akun dan tanpa pelacakan. Bagian tautan yang memuat kajian Anda tidak pernah dikirim
        ke server.
about-offline = Tanpa internet
    .text = Setelah sekali dibuka, Tumbuh dapat dipakai secara offline dan dipasang lewat browser. Melalui menu Bagikan, Tumbuh juga dapat diunduh
        sebagai satu file, misalnya untuk dipakai di kelas. Salinan di browser bisa terhapus, seperti di Safari jika situs ini tidak dibuka selama
        seminggu, tetapi file unduhan tetap tersimpan.
about-language = Bahasa
    .text = Teks bahasa Indonesia diterjemahkan oleh model AI dari bahasa Inggris. Jika ada perbedaan, teks bahasa Inggris yang berlaku.
about-licence = Lisensi
    .text = Tumbuh adalah perangkat lunak bebas berlisensi MIT. Grafiknya memakai plotly.js, editornya CodeMirror (keduanya MIT), dan hurufnya Plus
        Jakarta Sans (SIL Open Font License).
about-cite = Cara mengutip
    .text = Tumbuh { $version }: laboratorium terbuka untuk masalah gizi anak. Cantumkan tautan kajian Anda, serta artikel rujukan dan sumber data
        yang dipakai.
    .papers = Artikel rujukan
    .data = Sumber data
