# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calculated IOL
table: C.8.25.16-5
section: C.8.25.16.5
attributes:
  - keyword: IOLManufacturer
    type: 1
  - keyword: ImplantName
    type: 1
  - keyword: TypeOfOpticalCorrection
    type: 3
    enumerated:
      - SPHERICAL
      - TORIC
  - keyword: LensConstantSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ConceptNameCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: NumericValue
        type: 1
  - keyword: IOLPowerSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: IOLPower
        type: 1
      - keyword: ToricIOLPowerSequence
        type: 1C
        required_if: TypeOfOpticalCorrection == "TORIC"
        sentence: ffdbc093c6e7
        items: 1
        attributes:
          - include: calculated_toric_power
      - keyword: PredictedRefractiveError
        type: 1
      - keyword: PredictedToricErrorSequence
        type: 1C
        required_if: TypeOfOpticalCorrection == "TORIC"
        sentence: ffdbc093c6e7
        items: 1
        attributes:
          - include: calculated_toric_power
      - keyword: ImplantPartNumber
        type: 2
      - keyword: PreSelectedForImplantation
        type: 3
        enumerated:
          - "YES"
          - "NO"
  - keyword: IOLPowerForExactEmmetropia
    type: 2
  - keyword: ToricIOLPowerForExactEmmetropiaSequence
    type: 2C
    required_if: TypeOfOpticalCorrection == "TORIC"
    sentence: ffdbc093c6e7
    items: 0-1
    attributes:
      - include: calculated_toric_power
  - keyword: IOLPowerForExactTargetRefraction
    type: 2
  - keyword: ToricIOLPowerForExactTargetRefractionSequence
    type: 2C
    required_if: TypeOfOpticalCorrection == "TORIC"
    sentence: ffdbc093c6e7
    items: 0-1
    attributes:
      - include: calculated_toric_power
  - keyword: CalculationCommentSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: CalculationCommentType
        type: 1
        defined:
          - INFORMATIVE
          - WARNING
      - keyword: CalculationComment
        type: 1
