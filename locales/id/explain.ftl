# Model-translated from the English.

view-model = Cara kerja
    .title = Bagaimana model ini bekerja?
    .method = Diagram dan persamaan dibuat dari definisi yang sama dengan yang dijalankan, sehingga tidak mungkin berbeda. Setiap kotak adalah
        satu [status](compartment), dan setiap panah adalah arus dengan [laju](rate) tertentu.
model-flows = Siapa berpindah ke mana
    .shares = Panah adalah arus, dalam persen seluruh anak { $per }. Di dalam kotak, + adalah yang masuk dan − adalah yang keluar.
    .counts = Panah adalah arus, dalam orang { $per }. Di dalam kotak, + adalah yang masuk dan − adalah yang keluar.
model-equations = Persamaan
    .about = Tanda aksen (′) berarti laju perubahan. Simbol lainnya ada di daftar parameter.
model-origin = Asal model
model-parameters = Semua parameter
model-rules = Satu bulan dalam hidup seorang anak
model-outside = Di luar kelompok
model-onset = mulai
model-worsens = memburuk
model-improves = membaik
helper = Dari hasil program menjadi laju
    .about = Proporsi yang pulih menjadi laju −ln(1 − proporsi), sedangkan cakupan dan efektivitas dikalikan, masing-masing dibagi periodenya.
    .months = Periode (bulan)
    .recovered = Pulih (%)
    .coverage = Cakupan (%)
    .effectiveness = Efektivitas (%)
    .use = Pakai laju ini

view-check = Periksa makalah
    .title = Apakah Tumbuh mereproduksi makalahnya?
    .method = Setiap angka baru saja dihitung ulang di peramban Anda, dengan nilai dari makalah dan kode yang sama seperti tampilan lain. Angka
        dianggap sesuai jika selisihnya dalam toleransi untuk pembulatan dan galat sampel makalah.
check-lead = { $agree } dari { $count } angka yang dipublikasikan berhasil direproduksi.
check-table = { $title }: { $agree } dari { $count } dalam toleransi { $tolerance }
check-recovered = Masukan yang kami hitung balik
check-unchecked = Yang tidak dapat diperiksa
check-departure = Perbedaan dengan teks tercetak
check-our-fit = Bandingkan estimasi kami dengan makalah

view-about = Tentang
    .title = Tentang Tumbuh
about-lead = Laboratorium terbuka untuk masalah gizi anak.
about-support = Tumbuh mencocokkan model yang telah dipublikasikan dengan survei suatu wilayah, dan menunjukkan sejauh mana hasilnya dapat dipercaya.
about-limits = Yang tidak dapat diketahuinya
    .text = Modelnya sederhana, surveinya sedikit, dan beberapa laju berasal dari satu makalah tentang satu negara. Pengungkit adalah perubahan pada
        laju model, bukan dampak terukur suatu program. Tidak ada prakiraan resmi di sini, maupun saran untuk anak tertentu. Untuk memantau pertumbuhan anak, datanglah ke posyandu atau puskesmas.
about-privacy = Privasi terjaga
    .text = Semua dihitung di perangkat Anda. Tidak ada akun maupun pelacakan, dan bagian tautan yang memuat studi Anda tidak pernah dikirim ke server.
about-offline = Tanpa jaringan
    .text = Setelah satu kunjungan, Tumbuh dapat dipakai luring dan dipasang lewat peramban. Di menu Bagikan, Anda juga dapat mengunduhnya sebagai satu berkas untuk dibawa ke kelas. Peramban dapat menghapus salinannya, seperti Safari jika situs ini tidak dibuka selama seminggu; berkas unduhan tetap milik Anda.
about-language = Bahasa
    .text = Teks bahasa Indonesia diterjemahkan oleh model AI dari bahasa Inggris. Jika ada perbedaan, teks bahasa Inggris yang berlaku.
about-licence = Lisensi
    .text = Tumbuh adalah perangkat lunak bebas berlisensi MIT. Grafiknya dibuat dengan plotly.js dan penyuntingnya dengan CodeMirror (keduanya MIT), dengan huruf Plus Jakarta Sans (SIL Open Font License).
about-cite = Cara mengutip
    .text = Tumbuh { $version }: laboratorium terbuka untuk masalah gizi anak. Cantumkan tautan studi Anda, serta makalah dan data yang dipakainya.
    .papers = Makalah
    .data = Data
