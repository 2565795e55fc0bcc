<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>There is no measurement to calibrate by. Give MEASUREMENTS, or levels in the roads' meas_d and meas_n; or else assess with CALIBRATE off.</source>
    <translation>補正に使える実測値がありません。MEASUREMENTS を指定するか、道路の meas_d・meas_n に実測値を入力してください。補正しない場合は CALIBRATE をオフにして評価してください。</translation>
  </message>
  <message>
    <source>No measurement can be compared with a calculation: the measured sections have no traffic or speed, or residual noise explains their levels. Give their traffic too; or else assess with CALIBRATE off.</source>
    <translation>計算値と比較できる実測値がありません。実測した区間に交通量や速度がないか、実測値が残留騒音でほぼ説明されます。その区間の交通量も入力するか、CALIBRATE をオフにして評価してください。</translation>
  </message>
  <message>
    <source>Measurements so far from what the others suggest that nothing is learnt from them. They still set their own section's level, so check them: {names}</source>
    <translation>ほかの地点からの予想と大きく異なるため、補正に使わなかった実測値。その区間のレベルにはそのまま使われるので、確認してください：{names}</translation>
  </message>
  <message>
    <source>Calibration: measurements that it learnt from</source>
    <translation>実測補正：補正に使った測定地点</translation>
  </message>
  <message>
    <source>Calibration: measurements left out, because their section has no traffic to compare them with, or other sound explains them</source>
    <translation>実測補正：比較する交通量が区間にないか、ほかの音で説明されるため、使わなかった測定地点</translation>
  </message>
  <message>
    <source>Calibration: lines whose earlier calibration (cal_d, cal_n) was replaced</source>
    <translation>実測補正：以前の実測補正（cal_d、cal_n）を置き換えた道路線</translation>
  </message>
  <message>
    <source>Calibration: with only one or two measured sections this proves little. What is peculiar to them is passed on to every road. Measure five or more</source>
    <translation>実測補正：実測した区間が1～2区間だけでは、補正の裏付けはわずかです。その区間に固有の事情がすべての道路に及びます。5区間以上で測定してください</translation>
  </message>
  <message>
    <source>Calibration: levels were measured in one period only, so the other takes the same correction, untested</source>
    <translation>実測補正：実測値が昼夜の一方にしかないため、もう一方には同じ補正を検証なしで使っています</translation>
  </message>
  <message>
    <source>Calibration: lines corrected by more than {most:g} dB. Look for a fault in the traffic or the measurements, or for walls that are not drawn</source>
    <translation>実測補正：補正量が {most:g} dB を超える道路線。交通量や実測値の誤り、入力されていない遮音壁がないか確認してください</translation>
  </message>
  <message>
    <source>Learnt from {sites} measurements on {sections} sections.</source>
    <translation>{sections} 区間、{sites} 地点の実測値から求めました。</translation>
  </message>
  <message>
    <source>Calibrate by measurements</source>
    <translation>実測値で補正</translation>
  </message>
  <message>
    <source>Levels calculated from traffic are often several decibels too loud. This learns how much from the sections that have both traffic and a measurement, and gives every road a correction (corr_d, corr_n) and its uncertainty (sigma_d, sigma_n).</source>
    <translation>交通量から計算したレベルは、実測より数 dB 高いことがよくあります。交通量と実測値の両方がある区間からその差を求め、すべての道路に補正量（corr_d、corr_n）とその不確かさ（sigma_d、sigma_n）を付けます。</translation>
  </message>
  <message>
    <source>Measurements are points, or meas_d and meas_n on the roads. Each of them, and each section, is left out in turn to test the result. Read the report before you use it.</source>
    <translation>実測値は、測定地点のポイントか、道路の meas_d・meas_n で与えます。地点と区間を一つずつ除いて、補正の精度を検証します。使う前に報告書を確認してください。</translation>
  </message>
  <message>
    <source>Assess the output together with the measurements. The switch CALIBRATE does both in one run. Corrections of your own are kept, and an earlier calibration is replaced.</source>
    <translation>出力した道路は、実測値とあわせて評価に使ってください。CALIBRATE をオンにすると、補正と評価を一度に行えます。自分で入力した補正量は残り、以前の実測補正は置き換えられます。</translation>
  </message>
  <message>
    <source>Calibrated roads</source>
    <translation>補正済みの道路</translation>
  </message>
  <message>
    <source>Residuals at the measurements</source>
    <translation>測定地点の残差</translation>
  </message>
  <message>
    <source>Calculated less measured before calibration, day (dB)</source>
    <translation>補正前の計算値－実測値・昼間（dB）</translation>
  </message>
  <message>
    <source>Calculated less measured before calibration, night (dB)</source>
    <translation>補正前の計算値－実測値・夜間（dB）</translation>
  </message>
  <message>
    <source>RMSE at points left out, day (dB)</source>
    <translation>地点を除いた検証の RMSE・昼間（dB）</translation>
  </message>
  <message>
    <source>RMSE at points left out, night (dB)</source>
    <translation>地点を除いた検証の RMSE・夜間（dB）</translation>
  </message>
  <message>
    <source>RMSE at sections left out, day (dB)</source>
    <translation>区間を除いた検証の RMSE・昼間（dB）</translation>
  </message>
  <message>
    <source>RMSE at sections left out, night (dB)</source>
    <translation>区間を除いた検証の RMSE・夜間（dB）</translation>
  </message>
  <message>
    <source>Calculated, day (dB)</source>
    <translation>計算値・昼間（dB）</translation>
  </message>
  <message>
    <source>Calculated, night (dB)</source>
    <translation>計算値・夜間（dB）</translation>
  </message>
  <message>
    <source>Difference after calibration, day (dB)</source>
    <translation>補正後の差・昼間（dB）</translation>
  </message>
  <message>
    <source>Difference after calibration, night (dB)</source>
    <translation>補正後の差・夜間（dB）</translation>
  </message>
  <message>
    <source>Difference with the point left out, day (dB)</source>
    <translation>その地点を除いたときの差・昼間（dB）</translation>
  </message>
  <message>
    <source>Difference with the point left out, night (dB)</source>
    <translation>その地点を除いたときの差・夜間（dB）</translation>
  </message>
  <message>
    <source>Difference with its section left out, day (dB)</source>
    <translation>その区間を除いたときの差・昼間（dB）</translation>
  </message>
  <message>
    <source>Difference with its section left out, night (dB)</source>
    <translation>その区間を除いたときの差・夜間（dB）</translation>
  </message>
  <message>
    <source>Set aside as wild</source>
    <translation>外れ値として除外</translation>
  </message>
  <message>
    <source>Calibration's share of the correction, day (dB)</source>
    <translation>補正量のうち実測補正の分・昼間（dB）</translation>
  </message>
  <message>
    <source>Calibration's share of the correction, night (dB)</source>
    <translation>補正量のうち実測補正の分・夜間（dB）</translation>
  </message>
  <message>
    <source>A section's correction is the sum of an offset for the whole town, one for its class and pavement, and one of its own. The last two go only as far as the measurements bear them out, and night and day borrow from each other. A microphone speaks for each road by that road's share of its sound. Here, sections differ by {section:.1f} dB, and points along one section by {site:.1f} dB (standard deviations).</source>
    <translation>区間の補正量は、地域全体に共通する分、道路種別と舗装による分、その区間に固有の分の合計です。後の二つは実測値で裏付けられる範囲にとどめ、昼間と夜間は互いの結果で補います。一つの測定地点の結果は、そこに届く音の割合に応じて各道路に反映します。この地域のばらつき（標準偏差）は、区間どうしで {section:.1f} dB、同じ区間の地点どうしで {site:.1f} dB です。</translation>
  </message>
  <message>
    <source>Calibration of road noise by measurements</source>
    <translation>実測値による道路交通騒音の補正</translation>
  </message>
  <message>
    <source>Calculated against measured</source>
    <translation>計算値と実測値の比較</translation>
  </message>
  <message>
    <source>Method</source>
    <translation>方法</translation>
  </message>
  <message>
    <source>Map of the residuals</source>
    <translation>残差の分布図</translation>
  </message>
  <message>
    <source>Corrections by section</source>
    <translation>評価区間別の補正量</translation>
  </message>
  <message>
    <source>With a single section, the correction of the others cannot be tested.</source>
    <translation>実測が1区間だけのため、ほかの区間の補正は検証できません。</translation>
  </message>
  <message>
    <source>After calibration, expect the level beside an unmeasured section to be off by about {error:.1f} dB (RMSE).</source>
    <translation>実測のない区間の道路端のレベルには、補正後も {error:.1f} dB 程度の誤差（RMSE）が見込まれます。</translation>
  </message>
  <message>
    <source>Calculated less measured, night</source>
    <translation>計算値－実測値（夜間）</translation>
  </message>
  <message>
    <source>Calculated less measured, day</source>
    <translation>計算値－実測値（昼間）</translation>
  </message>
  <message>
    <source>On the line, both agree. The dashed lines are 3 dB from it.</source>
    <translation>実線上では両者が一致します。破線は ±3 dB です。</translation>
  </message>
  <message>
    <source>Measured (dB)</source>
    <translation>実測値（dB）</translation>
  </message>
  <message>
    <source>Calculated (dB)</source>
    <translation>計算値（dB）</translation>
  </message>
  <message>
    <source>Before calibration</source>
    <translation>補正前</translation>
  </message>
  <message>
    <source>After calibration</source>
    <translation>補正後</translation>
  </message>
  <message>
    <source>Point left out</source>
    <translation>地点を除いた検証</translation>
  </message>
  <message>
    <source>Section left out</source>
    <translation>区間を除いた検証</translation>
  </message>
  <message>
    <source>Calculated less measured</source>
    <translation>計算値－実測値</translation>
  </message>
  <message>
    <source>Points, day</source>
    <translation>地点数・昼間</translation>
  </message>
  <message>
    <source>Mean (dB)</source>
    <translation>平均（dB）</translation>
  </message>
  <message>
    <source>RMSE (dB)</source>
    <translation>RMSE（dB）</translation>
  </message>
  <message>
    <source>“After calibration” flatters, because each point has helped to correct its own road. The fair tests predict a point without it, or without any point of its section. The last is how an unmeasured section fares.</source>
    <translation>「補正後」は、各地点が自分の道路の補正に使われているため、実際より良く見えます。検証では、その地点、またはその区間の全地点を除いて予測します。実測のない区間の精度を示すのは「区間を除いた検証」です。</translation>
  </message>
  <message>
    <source>The table includes the wild points.</source>
    <translation>この表は外れ値を含みます。</translation>
  </message>
  <message>
    <source>Points, night</source>
    <translation>地点数・夜間</translation>
  </message>
  <message>
    <source>Calculated less measured, before calibration. By day, or else by night.</source>
    <translation>補正前の計算値－実測値。昼間の値（ない地点は夜間の値）。</translation>
  </message>
  <message>
    <source>The same after calibration. Like colours side by side hint at a local cause.</source>
    <translation>同じく補正後。同じ色が集まる場所には、その場所に固有の原因が考えられます。</translation>
  </message>
  <message>
    <source>Day</source>
    <translation>昼間</translation>
  </message>
  <message>
    <source>Night</source>
    <translation>夜間</translation>
  </message>
  <message>
    <source>Wild</source>
    <translation>外れ値</translation>
  </message>
  <message>
    <source>Not used</source>
    <translation>不使用</translation>
  </message>
  <message>
    <source>On the map</source>
    <translation>図の番号</translation>
  </message>
  <message>
    <source>Correction, day (dB)</source>
    <translation>補正量・昼間（dB）</translation>
  </message>
  <message>
    <source>Correction, night (dB)</source>
    <translation>補正量・夜間（dB）</translation>
  </message>
  <message>
    <source>Uncertainty, day (dB)</source>
    <translation>不確かさ・昼間（dB）</translation>
  </message>
  <message>
    <source>Uncertainty, night (dB)</source>
    <translation>不確かさ・夜間（dB）</translation>
  </message>
  <message>
    <source>Dwellings whose residents are not known, and so are missing from PEOPLE</source>
    <translation>居住者数が不明のため、PEOPLE に含まれていない住居</translation>
  </message>
  <message>
    <source>measured</source>
    <translation>実測</translation>
  </message>
  <message>
    <source>measured elsewhere</source>
    <translation>他区間の実測を準用</translation>
  </message>
  <message>
    <source>calibrated</source>
    <translation>計算（補正あり）</translation>
  </message>
  <message>
    <source>merely calculated</source>
    <translation>計算のみ</translation>
  </message>
  <message>
    <source>counted</source>
    <translation>実数</translation>
  </message>
  <message>
    <source>shared out from the census</source>
    <translation>国勢調査から按分</translation>
  </message>
  <message>
    <source>guessed</source>
    <translation>推定</translation>
  </message>
  <message>
    <source>The interval allows for errors in the roads' emission and for scatter in the building attenuation. It leaves out errors in the number of dwellings, in zoning and in road widths, walls that are not drawn, differences along a section, and any bias of the attenuation method behind buildings and on upper floors.</source>
    <translation>90% 推定範囲は、道路の音源の強さの誤差と、建物群による減衰のばらつきを見込んでいます。戸数・用途地域・道路幅員の誤り、入力されていない遮音壁、区間内の場所による違い、建物背後や上層階での減衰計算の偏りは含みません。</translation>
  </message>
  <message>
    <source>Road levels, day</source>
    <translation>道路の騒音・昼間</translation>
  </message>
  <message>
    <source>Road levels, night</source>
    <translation>道路の騒音・夜間</translation>
  </message>
  <message>
    <source>Number of dwellings</source>
    <translation>戸数</translation>
  </message>
  <message>
    <source>No measurement checks the levels calculated from traffic, and such levels have been found 3 to 7 dB too loud. With them 3 dB lower the rate would be {first:.1f} %, and with them 6 dB lower {second:.1f} %.</source>
    <translation>交通量から計算したレベルは、実測値で検証されていません。このような計算値は、実測より 3～7 dB 高くなることが分かっています。達成率は、計算値が 3 dB 低ければ {first:.1f}%、6 dB 低ければ {second:.1f}% になります。</translation>
  </message>
  <message>
    <source>At the measuring points the calculation is {bias} on average, and the levels that were not measured are not corrected for that. With CALIBRATE the rate would be {rate:.1f} %.</source>
    <translation>測定地点では計算値が実測値より平均で {bias}結果ですが、実測のないレベルは補正されていません。実測値で補正（CALIBRATE）すると、達成率は {rate:.1f}% になります。</translation>
  </message>
  <message>
    <source>The measurements point to {low:.1f} to {high:.1f} %; the interval has been widened to reach the uncorrected rate.</source>
    <translation>実測値から見込まれる範囲は {low:.1f}～{high:.1f}% です。表示した推定範囲は、補正前の達成率を含むように広げてあります。</translation>
  </message>
  <message>
    <source>Most dwellings are guessed from the buildings' size and use. In Shibuya, buildings without a use gave under a third of the census's households. Give HOUSEHOLDS.</source>
    <translation>戸数の大半は、建物の規模と用途からの推定です。渋谷の例では、用途のない建物データから得た戸数は国勢調査の世帯数の3分の1未満でした。HOUSEHOLDS を指定してください。</translation>
  </message>
  <message>
    <source>What the rate rests on, in shares of the dwellings:</source>
    <translation>達成率の根拠（戸数の割合）：</translation>
  </message>
  <message>
    <source>Measure these next (dwellings at stake): {names}</source>
    <translation>次に測定すべき区間（判定が変わりうる戸数）：{names}</translation>
  </message>
  <message>
    <source>Rate, lower end of the 90 % interval (%)</source>
    <translation>達成率の 90% 推定範囲・下限（%）</translation>
  </message>
  <message>
    <source>Rate, upper end of the 90 % interval (%)</source>
    <translation>達成率の 90% 推定範囲・上限（%）</translation>
  </message>
  <message>
    <source>Residents over a limit</source>
    <translation>基準値を超過する住居の居住者数</translation>
  </message>
  <message>
    <source>90 % interval: {rate_low:.1f} to {rate_high:.1f} %</source>
    <translation>90% 推定範囲：{rate_low:.1f}～{rate_high:.1f}%</translation>
  </message>
  <message>
    <source>Chance of exceeding a limit</source>
    <translation>基準値を超過する確率</translation>
  </message>
  <message>
    <source>Dwellings at stake</source>
    <translation>判定が変わりうる戸数</translation>
  </message>
  <message>
    <source>The calibration rests on {day} day and {night} night measurements on {sections} sections, where the calculation was {bias} on average.</source>
    <translation>補正には {sections} 区間の実測値（昼間 {day} 地点、夜間 {night} 地点）を使いました。補正前の計算値は、実測値より平均で {bias}結果でした。</translation>
  </message>
  <message>
    <source>90 % interval, from</source>
    <translation>推定範囲の下限（%）</translation>
  </message>
  <message>
    <source>90 % interval, to</source>
    <translation>推定範囲の上限（%）</translation>
  </message>
  <message>
    <source>Measured, day (%)</source>
    <translation>昼間の実測（%）</translation>
  </message>
  <message>
    <source>Measured, night (%)</source>
    <translation>夜間の実測（%）</translation>
  </message>
  <message>
    <source>Measure these next</source>
    <translation>次に測定すべき区間</translation>
  </message>
  <message>
    <source>Residents, day</source>
    <translation>居住者数（昼間）</translation>
  </message>
  <message>
    <source>Residents, night</source>
    <translation>居住者数（夜間）</translation>
  </message>
  <message>
    <source>Residents by level</source>
    <translation>騒音レベル別の居住者数</translation>
  </message>
  <message>
    <source>Of their {people:,} residents, {people_over:,} live over a limit.</source>
    <translation>居住者 {people:,} 人のうち、{people_over:,} 人が基準値を超過する住居に住んでいます。</translation>
  </message>
  <message>
    <source>Not checked by measurement</source>
    <translation>実測による検証なし</translation>
  </message>
  <message>
    <source>A dwelling is at stake if its result depends on where its section's emission lies within its own 90 % interval. A long section with a single measuring point can have many, and so can one that is measured by day only.</source>
    <translation>「判定が変わりうる戸数」は、区間の音源の強さがその 90% 推定範囲のどこにあるかで判定が変わる住居の数です。測定地点が一つしかない長い区間や、昼間しか測定していない区間でも多くなることがあります。</translation>
  </message>
  <message>
    <source>What the rate rests on</source>
    <translation>達成率の根拠</translation>
  </message>
  <message>
    <source>The ground is taken as flat.</source>
    <translation>地面は平坦としています。</translation>
  </message>
  <message>
    <source>Reflections from single buildings are left out. The calculation does not claim conformity with the ASJ RTN-Model, nor this report with the ministry's forms.</source>
    <translation>個々の建物による反射は考慮していません。この計算は ASJ RTN-Model への準拠を、この報告書は環境省の様式への準拠を、それぞれ示すものではありません。</translation>
  </message>
  <message>
    <source>{size:.1f} dB too quiet</source>
    <translation>{size:.1f} dB 低い</translation>
  </message>
  <message>
    <source>{size:.1f} dB too loud</source>
    <translation>{size:.1f} dB 高い</translation>
  </message>
  <message>
    <source>Calibration: sections corrected by roads of another kind only (expressway or not, porous or not). Measure one of their own kind</source>
    <translation>実測補正：種類の異なる道路（高速道路か否か、排水性舗装か否か）の実測値だけで補正した区間。同じ種類の道路でも測定してください</translation>
  </message>
</context>
</TS>
