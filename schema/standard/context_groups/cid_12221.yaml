# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Flow Direction
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.613
codes:
  - (263677008, SCT, "Antegrade Flow")
  - (312004007, SCT, "Retrograde Flow")
  - (397417004, SCT, "Regurgitant Flow")
  - (66130006, SCT, "Left to right cardiovascular shunt")
  - (79692001, SCT, "Right to left cardiovascular shunt")
