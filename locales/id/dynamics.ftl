# Model-translated from the English.

view-trajectories = Lintasan
    .title = Bagaimana perubahan setiap kelompok dari waktu ke waktu?
    .method = Setiap panel menunjukkan satu keluaran model, dan setiap garis satu simulasi. Titiknya diperbanyak di tempat garis melengkung, sehingga
        tidak ada puncak yang terlewat. File CSV memakai selang waktu yang sama.
lines-outputs = Panel
    .last = Sisakan setidaknya satu panel.
lines-overlay = Bandingkan
    .scenarios = Skenario
    .presets = Set nilai
    .controls = Dengan dan tanpa kontrol optimal
    .paper = Prediksi dan artikel rujukan
lines-named = { $name }
lines-optimal = Kontrol optimal
lines-the-paper = Proyeksi artikel rujukan
lines-first = Itu adalah garis “{ $label }”.
lines-end = { $label }: { $value } { $when }.
lines-edit-scenarios = Ubah skenario
lines-more = Tampilkan grafik keluaran lain
lines-no-bands = Garis ini hanya memakai nilai hasil kalibrasi. Rentang 95%-nya ada di menu Prediksi.
lines-made-up-costs = Kontrol ini memakai biaya ilustrasi, dan bukan panduan anggaran.
lines-one-preset = Model ini hanya punya satu set nilai, sehingga tidak ada pembandingnya.
lines-needs-surveys = Model ini tidak dikalibrasi dengan survei wilayah, sehingga tidak punya prediksi untuk dibandingkan.
setting-initial = Nilai awal
initial = Nilai awal
    .derived = Nilai awal yang tidak tercantum dihitung dari parameter.
initial-is-derived = Nilai awal “{ $name }” dihitung dari parameter model. Ubah parameter itu.
initial-total = Total proporsi awal adalah { $total }%, bukan 100%.
setting-log = Sumbu logaritmik
    .x = Sumbu mendatar logaritmik
    .y = Sumbu tegak logaritmik
log-needs-positive = Sumbu logaritmik harus dimulai di atas nol, tetapi sumbu “{ $name }” dimulai dari { $low }.
axis-from = Dari
axis-to = Sampai

gap-link = Mengapa prediksi berbeda dari artikel rujukan?
gap-lead = Angka { $output } { $when } adalah { $forecast } menurut prediksi, dan { $paper } menurut laju tetap artikel rujukan.
    .support = Modelnya sama, tetapi asumsi tentang masa depannya berbeda.
    .level = Angka { $output } { $when } adalah { $forecast } menurut prediksi. Tanpa perbaikan lagi, seperti asumsi artikel rujukan, angkanya {
        $paper }.
gap-why = Mengapa keduanya berbeda
    .paper = Artikel rujukan menganggap semua laju tetap seperti sekarang. Dalam lima tahun, semua balita saat ini sudah digantikan anak yang baru
        lahir, sehingga garisnya segera mendatar. Garis ini menunjukkan keadaan jika tidak ada perbaikan lagi.
    .forecast = Prediksi mengasumsikan perbaikan terus berlanjut, dengan kecepatan di antara capaian wilayah itu selama ini dan kecepatan umum di
        dunia. Jadi, kasus baru stunting terus berkurang setiap tahun.
    .which = Keduanya bukan kepastian. Prediksi hanya diuji untuk beberapa tahun ke depan, dan rentangnya makin lebar. Perbaikan hanya berlanjut jika
        upayanya juga berlanjut.

view-sweep = Variasi
    .title = Apa yang berubah jika satu parameter divariasikan?
    .method = [Kesetimbangan](equilibrium) dicari pada beberapa nilai, lalu diikuti dari satu nilai ke nilai berikutnya. Kesetimbangan disebut stabil
        jika gangguan kecil mereda, dengan total yang kekal tetap sama. Kesetimbangan dengan kelompok negatif tidak ditampilkan. Cabang yang tidak
        bersinggungan dengan cabang lain bisa terlewat.
sweep-parameter = Parameter yang divariasikan
sweep-points = Banyaknya nilai
sweep-value = { $value }
    .share = { $value }%
sweep-lead = Jika “{ $name }” berubah dari { $low } menjadi { $high }, nilai setimbang { $output } berubah dari { $first } menjadi { $last }.
    .same = Untuk “{ $name }” dari { $low } sampai { $high }, nilai { $output } adalah { $first } pada setiap kesetimbangan stabil.
    .range = Untuk “{ $name }” dari { $low } sampai { $high }, kesetimbangan stabil { $output } berkisar dari { $first } sampai { $last }.
    .none = Tidak ditemukan kesetimbangan stabil untuk “{ $name }” di antara { $low } dan { $high }.
sweep-crossing = { $threshold } bernilai 1 saat “{ $name }” bernilai { $value }.
    .exchange = { $threshold } bernilai 1 saat “{ $name }” bernilai { $value }, dan kesetimbangan yang stabil berganti di titik itu.
    .quiet = { $threshold } bernilai 1 saat “{ $name }” bernilai { $value }, tetapi di titik itu tidak ada kesetimbangan yang muncul atau berubah kestabilannya.
    .above = { $threshold } tetap di atas 1 dalam rentang ini.
    .below = { $threshold } tidak pernah di atas 1 dalam rentang ini.
sweep-several-stable = Dari sekitar { $low } sampai { $high }, ada lebih dari satu kesetimbangan stabil, sehingga hasil akhirnya bergantung pada
    kondisi awal.
sweep-none-stable = Dari sekitar { $low } sampai { $high }, tidak ditemukan kesetimbangan stabil. Hasil simulasinya bisa berosilasi, terus bertambah,
    atau runtuh.
sweep-line-of-equilibria = Model ini punya tak terhingga banyaknya kesetimbangan, seperti setelah wabah berakhir. Grafik menunjukkan kesetimbangan
    yang dicapai dari kondisi awalnya.
sweep-no-equilibrium = Tidak ditemukan kesetimbangan untuk “{ $name }” dalam rentang ini. Populasinya mungkin terus bertambah.
sweep-no-width = Kedua ujung rentang harus berbeda, tetapi keduanya { $value }.
sweep-needs-a-range = “{ $text }” bukan parameter beserta rentangnya. Tulis nama dan kedua ujungnya, misalnya beta=0:2.5.
sweep-cannot-vary = “{ $name }” tidak menggeser kesetimbangan, sehingga tidak dapat divariasikan di sini. Pilih salah satu laju.
sweep-run-failed = Simulasi pada nilai { $value } tidak ditampilkan. { $cause }
sweep-equilibria = { $output }: kesetimbangan
    .about = Diagram bifurkasi. Hasil simulasi menetap pada garis utuh, bukan pada garis putus-putus.
sweep-stable = Stabil
sweep-unstable = Tidak stabil
sweep-fan = { $output } dari waktu ke waktu
    .no-trend = Satu simulasi untuk setiap nilai “{ $name }”, tanpa tren
    .about = Satu simulasi untuk setiap nilai “{ $name }”
column-equilibrium = Kesetimbangan

view-mathematics = Matematika
    .title = Bagaimana matematika di baliknya?
    .method = Semua rumus di sini diturunkan dari persamaan yang dijalankan, dengan aturan kalkulus. F dan V mengikuti van den Driessche dan Watmough
        (2002), dan syarat [kontrol optimal](control) mengikuti prinsip Pontryagin.
maths-lead = Rumus-rumus ini diturunkan dari persamaan model itu sendiri.
    .support = Rumus ini menunjukkan mengapa kesetimbangan stabil, apa yang kekal, serta asal R₀ dan kontrol optimal jika ada.
maths-open = Matriks Jacobi, R₀, dan lainnya
maths-jacobian = Matriks Jacobi
    .about = Setiap entri menunjukkan respons laju perubahan pada barisnya terhadap kelompok pada kolomnya. Nilai eigennya pada kesetimbangan
        menentukan kestabilan.
    .save = Simpan nilai awalnya sebagai CSV
maths-generation = Matriks generasi berikutnya
    .about = Matriks ini dihitung untuk kelompok terinfeksi pada kesetimbangan bebas penyakit. Di titik itu, kelompok lainnya bernilai:
    .new-cases = F: kasus baru
    .transfers = V: perpindahan kasus lainnya
    .product = F V⁻¹, dengan nilai saat ini
    .threshold = R₀ adalah nilai eigen terbesarnya: { $value }.
maths-totals = Total
maths-total =
    .conserved = Total ini kekal: nilainya tidak pernah berubah.
    .balanced = Yang masuk sama dengan yang keluar, sehingga total ini tetap { $limit }{ $unit }. Dari kondisi awal lain, totalnya menuju nilai itu.
    .bounded = Total ini terbatas. Nilainya bergerak dari { $start }{ $unit } menuju { $limit }{ $unit }, dan tidak pernah melewatinya.
    .open = Total ini tidak kekal.
maths-adjoints = Persamaan adjoin
    .about = H adalah fungsi Hamilton. Setiap kelompok punya satu adjoin, dinomori sesuai urutan persamaan, dan semuanya bernilai 0 pada waktu akhir.
        Baris-baris terakhir memberi tingkat intervensi optimal, yang kemudian dibatasi antara 0 dan 1.
maths-symbols = Simbol
maths-too-long = Turunan model ini terlalu panjang untuk dituliskan.
maths-switches = Model ini memiliki titik peralihan, sehingga turunannya hanya berlaku di antara titik-titik itu.
maths-steps = Model ini bergerak dalam langkah diskret. Ini adalah turunan lajunya, dan satu langkah mengalikan gangguan dengan 1 + langkah × matriks
    Jacobi.
