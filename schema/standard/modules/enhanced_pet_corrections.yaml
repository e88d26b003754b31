# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced PET Corrections
table: C.8.22-19
section: C.8.22.6
attributes:
  - keyword: CountsSource
    type: 1
    enumerated:
      - EMISSION
      - TRANSMISSION
    paragraph: para_97df58ee-6518-4721-9c7c-a797db18211b
  - keyword: DecayCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_379c3486-889b-4ffd-8af5-5f7d6b73f5be
  - keyword: AttenuationCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_2ac2f878-b905-402f-820c-d8bd21e3f99b
  - keyword: ScatterCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_1366f094-9120-4775-8756-b5859badcbc7
  - keyword: DeadTimeCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_6997db9b-8f43-4d74-81d0-f1d563b8bf80
  - keyword: GantryMotionCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_5db1fab3-22fc-4405-9db8-729fdfaa40f6
  - keyword: PatientMotionCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_4be73d60-60f4-4784-873e-4ee8ff2f6a25
  - keyword: CountLossNormalizationCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_024028dd-c8d0-4a46-ad46-1c331398ae69
  - keyword: RandomsCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_addd809b-a94a-4bad-9f49-0b6578616cc8
  - keyword: NonUniformRadialSamplingCorrected
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_c97c46b8-485d-4e6e-8e0b-2d66c0667e00
  - keyword: SensitivityCalibrated
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_018a6110-6529-445d-bced-c99f909be17e
  - keyword: DetectorNormalizationCorrection
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_f697cb92-ff05-41c9-ac28-04490e710807
  - keyword: RandomsCorrectionMethod
    type: 1C
    required_if: RandomsCorrected == "YES"
    sentence: aa5c084811e1
    defined:
      - DLYD
      - SING
      - PDDL
    paragraph: para_f7b7eaf1-3132-4a97-ae57-fd8f13bf1751
  - keyword: AttenuationCorrectionSource
    type: 1C
    required_if: AttenuationCorrected == "YES"
    sentence: 9cb128c2c54f
    defined:
      - CT
      - MR
      - POSITRON SOURCE
      - SINGLE PHOTON
      - CALCULATED
    paragraph: para_fffb6230-6aae-4d80-96fb-5f73e7f2dff9
  - keyword: AttenuationCorrectionTemporalRelationship
    type: 1C
    required_if: AttenuationCorrected == "YES"
    sentence: 9cb128c2c54f
    defined:
      - CONCURRENT
      - SEPARATE
      - SIMULTANEOUS
    paragraph: para_8dee7789-5056-42c7-8499-e827d8fcf073
  - keyword: ScatterCorrectionMethod
    type: 1C
    required_if: ScatterCorrected == "YES"
    sentence: a6dbf015c3a5
    paragraph: para_884e829e-55eb-40ea-8d26-5564265423c7
  - keyword: DecayCorrectionDateTime
    type: 1C
    required_if: DecayCorrected == "YES"
    sentence: 90f782787e4b
    paragraph: para_e8fc4e2f-c1a8-4deb-bf41-230e3b18f4cc
