<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>OpenStreetMap's width from kerb to kerb, plus footways</source>
    <translation>OpenStreetMap の車道幅員に歩道を加えた値</translation>
  </message>
  <message>
    <source>{layer}: lines whose traffic is a typical count of their route, and not one of the place itself. Give them census keys or measured levels</source>
    <translation>{layer}: その場所の交通量ではなく、路線の代表的な交通量を使っている線。センサスの区間番号か実測値を入れてください</translation>
  </message>
  <message>
    <source>{layer}: lines whose width is an estimate (width_src)</source>
    <translation>{layer}: 幅員が推定値の線（width_src）</translation>
  </message>
  <message>
    <source>{layer}: main roads that have no traffic, and are neither heard nor assessed: {roads}. Give them census keys, traffic or a measured level</source>
    <translation>{layer}: 交通量がないため、音源にも評価対象にもしなかった幹線道路: {roads}。センサスの区間番号、交通量、実測値のいずれかを入れてください</translation>
  </message>
  <message>
    <source>{layer}: lines with traffic or a level but no 'highway', which are taken for no roads. Give one to those that are</source>
    <translation>{layer}: 交通量か騒音レベルはあるものの 'highway' が空のため、道路として扱わなかった線。道路であれば 'highway' を入れてください</translation>
  </message>
  <message>
    <source>{layer}: values of '{field}' that are no year, and count as missing. Write 2023, 令和5 or R5</source>
    <translation>{layer}: '{field}' のうち年度として読めず、空欄とみなした値。2023、令和5、R5 のように書いてください</translation>
  </message>
  <message>
    <source>{layer}: lines whose route the section table does not list in their municipality, so the whole area's units were used</source>
    <translation>{layer}: 箇所別基本表ではその市区町村に路線がないため、都道府県・指定市全体の調査単位区間を使った線</translation>
  </message>
  <message>
    <source>{layer}: lines of one census unit or route that run side by side, and so share its traffic. If they are separate roads, give each its own key</source>
    <translation>{layer}: 同じ調査単位区間または路線で並走しているため、交通量を分け合った線。別の道路であれば、それぞれに区間番号を入れてください</translation>
  </message>
  <message>
    <source>{layer}: lines that have a second carriageway for part of their length only, and got a mean share of the traffic. Split them where the road divides</source>
    <translation>{layer}: 一部だけ上下線が分かれているため、平均の割合で交通量を配分した線。上下線が分かれる位置で線を分割してください</translation>
  </message>
  <message>
    <source>CEN_AREA is {code}, but the hourly table has the areas {areas}. Give one of them, or the five-digit code of a municipality in them.</source>
    <translation>CEN_AREA は {code} ですが、時間帯別交通量表にある都道府県指定市コードは {areas} です。そのいずれか、またはその中の市区町村コード（5 桁）を指定してください。</translation>
  </message>
  <message>
    <source>{layer} needs the census's keys: the fields cen_area and cen_unit, or cen_sect together with the section table (SECTIONS). Add them, or choose others with CEN_AREA_FIELD, CEN_UNIT_FIELD and CEN_SECT_FIELD. Or give route numbers in route, with road_class.</source>
    <translation>{layer} にはセンサスの区間番号が必要です。フィールド cen_area と cen_unit、または cen_sect と箇所別基本表（SECTIONS）を用意するか、CEN_AREA_FIELD、CEN_UNIT_FIELD、CEN_SECT_FIELD で別のフィールドを選んでください。route に路線番号、road_class に道路種別を入れる方法もあります。</translation>
  </message>
  <message>
    <source>{layer} has no census keys, and route numbers repeat between areas. Give the area code in CEN_AREA: one of {areas}.</source>
    <translation>{layer} にはセンサスの区間番号がなく、路線番号は地域が違うと重複します。CEN_AREA に都道府県指定市コード（{areas} のいずれか）を指定してください。</translation>
  </message>
  <message>
    <source>Lines that run side by side could not be looked for, so each gets the whole traffic unless it is one-way. {reason}</source>
    <translation>並走する線を調べられなかったため、一方通行でない線にはそれぞれ全交通量を与えました。{reason}</translation>
  </message>
  <message>
    <source>{layer}: lines without a key, which got the count of a typical unit of their route. The units of a route differ by up to {spread:.1f} dB (cen_err_d). Keys give the count of the place itself</source>
    <translation>{layer}: 区間番号がないため、路線の代表的な調査単位区間の交通量を与えた線。同じ路線の区間どうしのばらつきは最大 {spread:.1f} dB です（cen_err_d）。区間番号を入れると、その場所の交通量になります</translation>
  </message>
  <message>
    <source>{layer}: side streets, ramps and other lines that got no traffic</source>
    <translation>{layer}: 交通量を与えなかった細街路、ランプなどの線</translation>
  </message>
  <message>
    <source>the census has no such route of their kind in the area</source>
    <translation>この地域のセンサスに同じ道路種別の該当路線がない</translation>
  </message>
  <message>
    <source>{layer}: roads left without traffic: {roads}</source>
    <translation>{layer}: 交通量のないまま残った道路: {roads}</translation>
  </message>
  <message>
    <source>Lines without a key get a typical count of their route, found by route and road_class, or by OpenStreetMap's ref and highway. That needs only the area code. Lines that run side by side share the traffic.</source>
    <translation>区間番号のない線には、route と road_class（OpenStreetMap では ref と highway）から路線を特定し、その代表的な交通量を与えます。必要なのは都道府県指定市コードだけです。並走する線は交通量を分け合います。</translation>
  </message>
  <message>
    <source>Roads with census keys or route numbers</source>
    <translation>センサスの区間番号または路線番号のある道路</translation>
  </message>
  <message>
    <source>Code of the census area or the municipality, such as 13100</source>
    <translation>都道府県指定市コードまたは市区町村コード（例: 13100）</translation>
  </message>
  <message>
    <source>Prepare roads</source>
    <translation>道路データの整備</translation>
  </message>
  <message>
    <source>Fills in the widths and the assessment sections that road lines lack, and name and route from OpenStreetMap's tags. What a line already has stays.</source>
    <translation>道路の線に足りない幅員と評価区間を補い、OpenStreetMap のタグから路線名と路線番号を取り出します。すでに入っている値は変えません。</translation>
  </message>
  <message>
    <source>Widths are taken from road polygons or edge lines, or else from the building lines. They are estimates, and width_src says where each is from. The road's edge decides the bands and the proximal space, so look them over.</source>
    <translation>幅員は道路ポリゴンか道路縁から求め、それがなければ沿道の建物の並びから求めます。いずれも推定値で、根拠は width_src に入ります。距離帯と近接空間は道路端で決まるため、結果を確認してください。</translation>
  </message>
  <message>
    <source>A section is a continuous stretch of one route with like traffic, lanes and structure. Import the census first, so that the traffic is known.</source>
    <translation>同じ路線で交通量、車線数、道路構造がほぼ同じまま続く範囲を一つの評価区間にします。交通量が分かるよう、先にセンサスを取り込んでください。</translation>
  </message>
  <message>
    <source>Road polygons or edge lines (道路縁)</source>
    <translation>道路ポリゴンまたは道路縁</translation>
  </message>
  <message>
    <source>Prepared roads</source>
    <translation>整備済みの道路</translation>
  </message>
  <message>
    <source>Sections</source>
    <translation>評価区間数</translation>
  </message>
  <message>
    <source>Lines with an estimated width</source>
    <translation>幅員を推定した線</translation>
  </message>
  <message>
    <source>the road edges</source>
    <translation>道路縁</translation>
  </message>
  <message>
    <source>the building lines</source>
    <translation>沿道の建物の並び</translation>
  </message>
  <message>
    <source>Road edges</source>
    <translation>道路縁</translation>
  </message>
  <message>
    <source>{layer}: sections made of stretches that are alike</source>
    <translation>{layer}: 条件の似た範囲をまとめて作った評価区間</translation>
  </message>
  <message>
    <source>{layer} has nothing near the roads. Check that both cover the same place</source>
    <translation>{layer} には道路の近くに地物がありません。同じ場所のデータか確認してください</translation>
  </message>
  <message>
    <source>{layer}: widths estimated from {origin}</source>
    <translation>{layer}: {origin}から推定した幅員</translation>
  </message>
  <message>
    <source>{layer}: roads along which neither edges nor buildings tell the width: {roads}. Check those whose width_src is 'default'</source>
    <translation>{layer}: 道路縁からも建物からも幅員が分からなかった道路: {roads}。width_src が 'default' の線を確認してください</translation>
  </message>
  <message>
    <source>{layer}: points whose 'section' the prepared roads do not have, so the nearest road was taken</source>
    <translation>{layer}: 'section' の区間名が整備済みの道路にないため、最寄りの道路に対応づけた測定地点</translation>
  </message>
  <message>
    <source>Sections to assess</source>
    <translation>評価する区間の数</translation>
  </message>
  <message>
    <source>Source of the width</source>
    <translation>幅員の根拠</translation>
  </message>
  <message>
    <source>Source of the traffic</source>
    <translation>交通量の根拠</translation>
  </message>
  <message>
    <source>Observed by the census</source>
    <translation>センサスでの観測</translation>
  </message>
  <message>
    <source>Error of the traffic, day (dB)</source>
    <translation>交通量の誤差・昼間（dB）</translation>
  </message>
  <message>
    <source>Error of the traffic, night (dB)</source>
    <translation>交通量の誤差・夜間（dB）</translation>
  </message>
  <message>
    <source>Share of the road's traffic</source>
    <translation>道路全体の交通量に対する割合</translation>
  </message>
  <message>
    <source>From downloads to the report</source>
    <translation>公開データから報告書まで</translation>
  </message>
  <message>
    <source>Imports the traffic census, prepares the roads and assesses them, in one run. It needs OpenStreetMap's roads, the census's hourly table with the area code, and buildings.</source>
    <translation>センサスの取り込み、道路データの整備、面的評価を続けて実行します。OpenStreetMap の道路、センサスの時間帯別交通量表と都道府県指定市コード、建物が必要です。</translation>
  </message>
  <message>
    <source>Traffic is a typical count of each route and widths are estimates, unless the roads have their own. The log and the report name the main roads that were left out. Expressways are matched only with the section table.</source>
    <translation>道路に値がなければ、交通量は路線の代表値、幅員は推定値になります。対象から外した幹線道路は、ログと報告書に名前が出ます。高速道路は、箇所別基本表がある場合だけ照合します。</translation>
  </message>
  <message>
    <source>To correct the roads or to choose other settings, run the assessment on the prepared roads.</source>
    <translation>道路を修正する場合や別の設定を使う場合は、整備済みの道路を入力にして面的評価を実行してください。</translation>
  </message>
  <message>
    <source>{file} holds no road edges. Choose PLATEAU's tran file, or the RdEdg file of 基盤地図情報.</source>
    <translation>{file} には道路縁がありません。PLATEAU の tran ファイルか、基盤地図情報の RdEdg ファイルを選んでください。</translation>
  </message>
</context>
</TS>
