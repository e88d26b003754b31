# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Acquisition Parameters
table: C.8.17.8-2
section: C.8.17.8
attributes:
  - keyword: RefractiveStateSequence
    type: 2
    items: 0-1
    attributes:
      - keyword: SphericalLensPower
        type: 1
      - keyword: CylinderLensPower
        type: 1
      - keyword: CylinderAxis
        type: 1
      - keyword: VertexDistance
        type: 3
  - keyword: EmmetropicMagnification
    type: 2
  - keyword: IntraOcularPressure
    type: 2
  - keyword: PupilDilated
    type: 2
    enumerated:
      - "YES"
      - "NO"
  - keyword: MydriaticAgentSequence
    type: 2C
    required_if: PupilDilated == "YES"
    sentence: d976a2e01ecd
    items: 0-n
    attributes:
      - keyword: MydriaticAgentCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: MydriaticAgentConcentration
        type: 3
      - keyword: MydriaticAgentConcentrationUnitsSequence
        type: 1C
        required_if: present(MydriaticAgentConcentration)
        sentence: 6203f96a2ab1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: DegreeOfDilation
    type: 2C
    required_if: PupilDilated == "YES"
    sentence: d976a2e01ecd
