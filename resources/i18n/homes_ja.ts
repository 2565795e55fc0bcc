<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>{layer}: areas that lie on top of another. A building takes its share of the smallest only; give one set of areas, of one year</source>
    <translation>{layer}: 他の区域と重なっている区域。建物には最も小さい区域の世帯だけを配分します。同じ年の1種類の区域を指定してください</translation>
  </message>
  <message>
    <source>{layer}: further parts of an area, which share its households</source>
    <translation>{layer}: 同じ区域の飛び地など。世帯数は区域全体で配分します</translation>
  </message>
  <message>
    <source>{layer}: areas with fewer residents than households. Check that the two fields are not swapped</source>
    <translation>{layer}: 人口が世帯数より少ない区域。2つのフィールドが逆になっていないか確認してください</translation>
  </message>
  <message>
    <source>give a number of 0 or more, or leave it blank if it is not known.</source>
    <translation>0以上の数値を入力するか、不明であれば空欄にしてください。</translation>
  </message>
  <message>
    <source>{layer}: buildings of unknown use that are far too large for the one dwelling they were given (use_unknown). Give them 'use' or 'dwellings', or give HOUSEHOLDS</source>
    <translation>{layer}: 用途が不明で1戸としたものの、1戸にしては大きすぎる建物（use_unknown）。'use' か 'dwellings' を入力するか、HOUSEHOLDS を指定してください</translation>
  </message>
  <message>
    <source>{layer}: detached houses by their use that are far too large for one dwelling. If they are apartments, correct 'use' or give 'dwellings'</source>
    <translation>{layer}: 用途は戸建住宅ですが、1戸にしては大きすぎる建物。共同住宅であれば 'use' を直すか、'dwellings' を入力してください</translation>
  </message>
  <message>
    <source>{layer}: homes outside every census area with a number of households. Their dwellings come from their use and size alone</source>
    <translation>{layer}: 世帯数のあるどの区域にも入らない住居。戸数は用途と規模だけから求めました</translation>
  </message>
  <message>
    <source>{layer}: homes whose dwellings are a share of the census households</source>
    <translation>{layer}: 国勢調査の世帯数を配分して戸数とした住居</translation>
  </message>
  <message>
    <source>roads too narrow for their lanes. Check 'width', in metres, and 'lanes'</source>
    <translation>車線数に対して幅員が狭すぎる道路。'width'（m）と 'lanes' を確認してください</translation>
  </message>
  <message>
    <source>{layer}: {doubt}</source>
    <translation>{layer}: {doubt}</translation>
  </message>
  <message>
    <source>more traffic than the lanes can carry ({most:,} vehicles an hour each). Give the mean for one hour, not a total, and check 'lanes'</source>
    <translation>車線の容量（1車線あたり毎時{most:,}台）を超える交通量。合計ではなく1時間あたりの平均を入力し、'lanes' も確認してください</translation>
  </message>
  <message>
    <source>trunk or busy roads with next to no traffic at night, so that their dwellings meet the night limit. If the night was not counted, estimate it</source>
    <translation>幹線道路や昼間の交通量が多い道路なのに、夜間の交通量がほとんどありません。このままでは沿道の住居が夜間の基準を満たすことになります。夜間を観測していない場合は推計値を入力してください</translation>
  </message>
  <message>
    <source>trunk roads with no traffic by day. If it was not counted, estimate it</source>
    <translation>昼間の交通量がない幹線道路。観測していない場合は推計値を入力してください</translation>
  </message>
  <message>
    <source>far more traffic by night than by day. Check that the two are not swapped, and that both are for one hour</source>
    <translation>夜間の交通量が昼間を大きく上回る道路。昼夜が逆になっていないか、どちらも1時間あたりの値かを確認してください</translation>
  </message>
  <message>
    <source>over 70 % heavy vehicles by day. Check that light and heavy are not swapped</source>
    <translation>昼間の大型車混入率が70%を超える道路。小型車と大型車が逆になっていないか確認してください</translation>
  </message>
  <message>
    <source>busy roads with less than one heavy vehicle an hour. Give their number, not a share</source>
    <translation>交通量が多いのに大型車が毎時1台未満の道路。混入率ではなく台数を入力してください</translation>
  </message>
  <message>
    <source>speeds that are not credible for the road. Give the mean speed in km/h</source>
    <translation>その道路では考えにくい速度。平均速度を km/h で入力してください</translation>
  </message>
  <message>
    <source>measured over 3 dB louder by night than by day. Check that the two are not swapped</source>
    <translation>夜間の実測値が昼間より3 dBを超えて高い道路。昼夜が逆になっていないか確認してください</translation>
  </message>
  <message>
    <source>measured above 85 dB. Give the period's LAeq, not a maximum or a power level</source>
    <translation>85 dBを超える実測値。最大値やパワーレベルではなく、時間帯の LAeq を入力してください</translation>
  </message>
  <message>
    <source>residual noise above 65 dB. Give the level away from the road, without its traffic</source>
    <translation>65 dBを超える残留騒音。道路から離れた場所の、その道路の音を含まないレベルを入力してください</translation>
  </message>
  <message>
    <source>{layer}: no area with a number of households holds a building of {buildings}. Check that both cover the same place, and that the field is filled in.</source>
    <translation>{layer}: 世帯数のある区域に、{buildings} の建物が1棟もありません。両者が同じ場所のデータか、フィールドに値が入っているかを確認してください。</translation>
  </message>
  <message>
    <source>{layer}: areas that reach beyond the buildings, and give only the households of the part that these cover. For a surer share, give all the buildings of each area</source>
    <translation>{layer}: 建物データの範囲からはみ出す区域。建物のある部分に見合う世帯数だけを配分しました。より確かな配分には、区域内のすべての建物を指定してください</translation>
  </message>
  <message>
    <source>{layer}: areas with fewer households than the dwellings and homes that the buildings state. Given 'dwellings' stand, and some other homes were taken as empty</source>
    <translation>{layer}: 建物データが示す戸数・住居の数より世帯数が少ない区域。入力された 'dwellings' はそのまま使い、他の住居の一部を空き家としました</translation>
  </message>
  <message>
    <source>{layer}: areas with more households than their buildings have room for. All were shared out; check for missing buildings, floors and uses</source>
    <translation>{layer}: 建物に収まらないほど世帯数が多い区域。すべて配分しましたが、建物・階数・用途に漏れがないか確認してください</translation>
  </message>
  <message>
    <source>{layer}: areas with households left over, because every building states its 'dwellings' or is no home. Empty that field where it is only an estimate</source>
    <translation>{layer}: すべての建物が 'dwellings' 入力済みか非住居のため、世帯が余った区域。推定値にすぎない場合は、このフィールドを空欄にしてください</translation>
  </message>
  <message>
    <source>With census areas, their households and residents are shared among the buildings by use and size. The field basis says whether the dwellings are counted, shared or guessed.</source>
    <translation>国勢調査の区域を指定すると、その世帯数と人口を用途と規模に応じて建物に配分します。フィールド basis は、戸数が実数（counted）、配分（shared）、推定（guessed）のどれかを示します。</translation>
  </message>
  <message>
    <source>Its roadside measurements are 3 to 5 dB under the calculation, as is usual. Give them as MEASUREMENTS, and its census areas as HOUSEHOLDS.</source>
    <translation>道路端の実測値は、実際によくあるように計算値より3～5 dB低くしてあります。実測値は MEASUREMENTS に、国勢調査の区域は HOUSEHOLDS に指定してください。</translation>
  </message>
  <message>
    <source>Sample measurements</source>
    <translation>サンプルの実測値</translation>
  </message>
  <message>
    <source>Sample census households</source>
    <translation>サンプルの世帯数（国勢調査）</translation>
  </message>
  <message>
    <source>{layer} has no geometry, and '{code}' in KEY_CODE is no mesh code. For small areas (小地域), give the boundary data (境界データ) of e-Stat.</source>
    <translation>{layer} にはジオメトリがなく、KEY_CODE の '{code}' はメッシュコードでもありません。小地域の場合は e-Stat の境界データを指定してください。</translation>
  </message>
  <message>
    <source>Basis of the dwellings</source>
    <translation>戸数の根拠</translation>
  </message>
</context>
</TS>
