# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Measurements Derived From Multiple ROI Measurements
extensible: true
ordered: false
parameters:
  - Measurement
  - MeasurementUnits
  - ModType
  - ModValue
  - Method
  - Derivation
  - TargetSite
  - TargetSiteMod
  - Equation
  - RefAuthority
  - RangeAuthority
  - StatisticalRefAuthority
  - StatisticalRangeAuthority
  - DerivationParameter
  - DerivationParameterUnits
rows:
  - row: "1"
    type: NUM
    concept: DCID 7465
    vm: 1-n
    requirement: M
    paragraph: para_5533c73f-7886-4274-8930-42f6160092b7
    rows:
      - row: 1b
        relationship: HAS CONCEPT MOD
        include: "4019"
        requirement: U
        paragraph: para_218e9c9e-86d8-43e9-9c0d-ae46df2fb716
      - row: "2"
        relationship: INFERRED FROM
        by_reference: true
        include: "1410"
        vm: 1-n
        requirement: MC
        required_if: absent(row("3"))
        forbidden_if: present(row("3"))
        sentence: 08f9b61729cb
        arguments:
          Measurement: $Measurement
          Units: $MeasurementUnits
          ModType: $ModType
          ModValue: $ModValue
          Method: $Method
          Derivation: $Derivation
          TargetSite: $TargetSite
          TargetSiteMod: $TargetSiteMod
          Equation: $Equation
          RefAuthority: $RefAuthority
          RangeAuthority: $RangeAuthority
          DerivationParameter: $DerivationParameter
          DerivationParameterUnits: $DerivationParameterUnits
        paragraph: para_0842058b-1f38-49d2-9d70-41a27e946f44
      - row: "3"
        relationship: INFERRED FROM
        by_reference: true
        include: "1411"
        vm: 1-n
        requirement: MC
        required_if: absent(row("2"))
        forbidden_if: present(row("2"))
        sentence: c1b683c34671
        arguments:
          Measurement: $Measurement
          Units: $MeasurementUnits
          ModType: $ModType
          ModValue: $ModValue
          Method: $Method
          Derivation: $Derivation
          TargetSite: $TargetSite
          TargetSiteMod: $TargetSiteMod
          Equation: $Equation
          RefAuthority: $RefAuthority
          RangeAuthority: $RangeAuthority
          DerivationParameter: $DerivationParameter
          DerivationParameterUnits: $DerivationParameterUnits
        paragraph: para_b4b43efe-c43e-4aa1-8d26-e8eb21ab0192
      - row: "4"
        relationship: HAS PROPERTIES
        include: "310"
        requirement: U
        arguments:
          RefAuthority: $RefAuthority
          RangeAuthority: $RangeAuthority
        paragraph: para_0dfc43fd-c883-4ad7-8f6c-9e943ef0046b
