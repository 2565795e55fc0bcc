<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
  <name>new</name>
  <message>
    <source>Dwellings not counted: beyond the end of a road</source>
    <translation>集計対象外の住居: 道路の端より先にある</translation>
  </message>
  <message>
    <source>Dwellings not counted: their loudest road is not assessed</source>
    <translation>集計対象外の住居: 最も影響の大きい道路が評価対象外</translation>
  </message>
  <message>
    <source>Dwellings so near the end of a road line that they are too quiet if the road goes on (flag near_end). Draw it further, with 'assessed' false</source>
    <translation>道路の線の端に近く、実際には道路が続く場合に過小評価となる住居（フラグ near_end）。線を先まで描き、その部分の assessed を false にしてください</translation>
  </message>
  <message>
    <source>measured behind a wall, deck or other obstacle, so the road's power rests on its calculated loss</source>
    <translation>遮音壁・高架などの陰で測定されており、道路の音響パワーは遮蔽の計算値に依存する</translation>
  </message>
  <message>
    <source>sees most of the road, so the formula's attenuation was reduced</source>
    <translation>道路の大部分が見通せるため、式による減衰を小さくした</translation>
  </message>
  <message>
    <source>a large building of unknown use, counted as one dwelling</source>
    <translation>用途不明の大きな建物を1戸として数えた</translation>
  </message>
  <message>
    <source>the road's calculated emission was corrected by corr_d or corr_n</source>
    <translation>交通量から計算した音響パワーを corr_d・corr_n で補正した</translation>
  </message>
  <message>
    <source>so near the end of the road line that it is too quiet if the road goes on</source>
    <translation>道路の線の端に近い（実際には道路が続く場合は過小評価）</translation>
  </message>
  <message>
    <source>{problem}. Sections: {names}</source>
    <translation>{problem}。評価区間: {names}</translation>
  </message>
  <message>
    <source>Roads whose measured level cannot be met, because other roads and the residual noise alone exceed it. Check those, or measure them too</source>
    <translation>他の道路の音と残留騒音だけで実測値を超えるため、実測値に合わせられない道路があります。それらの値を確認するか、その道路でも測定してください</translation>
  </message>
  <message>
    <source>Roads measured where walls, decks or buildings take more than {loss:g} dB, so that their power is doubtful, and with it the levels of upper floors. Measure in the open</source>
    <translation>遮音壁・高架・建物による減衰が {loss:g} dB を超える地点で測定された道路があり、音響パワーと上層階の騒音レベルが不確かです。見通しのよい地点で測定してください</translation>
  </message>
  <message>
    <source>Measurements: points within 100 m along one road that disagree, so that only their energy mean is met</source>
    <translation>実測値: 同じ道路の 100 m 以内にあって値が一致しないため、エネルギー平均にだけ合わせた地点</translation>
  </message>
  <message>
    <source>Roads, feature {feature}: EMISSION_TABLE has no row for its pavement ({pavement}), class ({road_class}) and flow. Add one.</source>
    <translation>道路、地物 {feature}: この舗装（{pavement}）、道路種別（{road_class}）、走行状態に当てはまる行が EMISSION_TABLE にありません。行を追加してください。</translation>
  </message>
  <message>
    <source>{layer}: lines that the layer's filter hides are not heard. To hear them, remove the filter, and select the roads to count or mark them in 'assessed'</source>
    <translation>{layer}: レイヤのフィルタで非表示の線は音源に含めていません。含めるにはフィルタを外し、集計する道路を選択するか assessed で指定してください</translation>
  </message>
  <message>
    <source>{layer}: lines not chosen and without traffic are not heard</source>
    <translation>{layer}: 選択されておらず交通量もない線は音源に含めていません</translation>
  </message>
  <message>
    <source>{layer}: lines that are heard, but whose dwellings are not counted</source>
    <translation>{layer}: 音源には含めるが、沿道の住居は集計しない線</translation>
  </message>
  <message>
    <source>Emission table</source>
    <translation>パワーレベル係数表</translation>
  </message>
  <message>
    <source>{layer} needs rows with {needed}. It may also have road, flow, v_min, v_max, c_light and c_heavy.</source>
    <translation>{layer} には {needed} の列を持つ行が必要です。road、flow、v_min、v_max、c_light、c_heavy も指定できます。</translation>
  </message>
  <message>
    <source>it is below v_min.</source>
    <translation>v_min より小さい値です。</translation>
  </message>
  <message>
    <source>a + b lg V is no sound power level of a vehicle (70 to 130 dB). Check a and b.</source>
    <translation>a + b lg V が自動車のパワーレベルの範囲（70〜130 dB）にありません。a と b を確認してください。</translation>
  </message>
  <message>
    <source>{layer} takes the place of the emission formula</source>
    <translation>パワーレベル式の代わりに {layer} を使用しました</translation>
  </message>
  <message>
    <source>{layer}: cuttings and trenches whose positive 'road_h' was taken as their depth</source>
    <translation>{layer}: 正の road_h を深さとみなした切土・掘割</translation>
  </message>
  <message>
    <source>an embankment or a viaduct lies above the ground. Correct it, or 'structure'.</source>
    <translation>盛土と高架は地面より高い位置にあります。この値か structure を修正してください。</translation>
  </message>
  <message>
    <source>{layer}: roads at grade with a 'road_h', taken as on an embankment or in a cutting. Correct one of the two fields</source>
    <translation>{layer}: 平面構造なのに road_h があるため、盛土または切土とみなした道路。どちらかのフィールドを修正してください</translation>
  </message>
  <message>
    <source>a viaduct above the ground, and a trench below</source>
    <translation>地面より上なら高架、下なら掘割</translation>
  </message>
  <message>
    <source>{layer}: lines with a 'deck' that are no viaduct, so no structure noise was added. Give their 'road_h'</source>
    <translation>{layer}: deck の指定はあるが高架でないため、構造物音を加えなかった線。road_h を指定してください</translation>
  </message>
  <message>
    <source>no road is in hearing range. Remove it.</source>
    <translation>計算範囲内に道路がありません。この点を削除してください。</translation>
  </message>
  <message>
    <source>Dwellings not counted: outside AREA</source>
    <translation>集計対象外の住居: 集計範囲（AREA）の外</translation>
  </message>
  <message>
    <source>Area</source>
    <translation>集計範囲</translation>
  </message>
  <message>
    <source>{layer} covers none of the buildings near the roads. Check its CRS, or choose another AREA.</source>
    <translation>{layer} は沿道の建物を1棟も含んでいません。CRS を確認するか、別の AREA を指定してください。</translation>
  </message>
  <message>
    <source>Roads: embankments, cuttings or viaducts without 'road_h', taken as level with the ground. Give their height, or TERRAIN</source>
    <translation>道路: road_h がないため地面と同じ高さとみなした盛土・切土・高架。高さか地形（TERRAIN）を指定してください</translation>
  </message>
  <message>
    <source>No point lies within {reach:g} m of a road. Check the points' CRS.</source>
    <translation>道路から {reach:g} m 以内に点がありません。点の CRS を確認してください。</translation>
  </message>
  <message>
    <source>Attenuation by the terrain (dB)</source>
    <translation>地形による減衰（dB）</translation>
  </message>
  <message>
    <source>Attenuation by soft ground (dB)</source>
    <translation>地表面効果（dB）</translation>
  </message>
  <message>
    <source>Air absorption (dB)</source>
    <translation>空気の音響吸収（dB）</translation>
  </message>
  <message>
    <source>Added by reflections (dB)</source>
    <translation>反射音による増加（dB）</translation>
  </message>
  <message>
    <source>Added by structure noise (dB)</source>
    <translation>高架構造物音による増加（dB）</translation>
  </message>
</context>
</TS>
