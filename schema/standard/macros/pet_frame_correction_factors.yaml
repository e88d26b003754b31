# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: PET Frame Correction Factors
table: C.8.22-15
section: C.8.22.5.5
attributes:
  - keyword: PETFrameCorrectionFactorsSequence
    type: 1
    items: 1
    paragraph: para_76b05f50-e3bb-4e19-94cd-e6aadd29b649
    attributes:
      - keyword: PrimaryPromptsCountsAccumulated
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        paragraph: para_bde2bd3f-701b-4450-8e0b-5773c9e9d198
      - keyword: SliceSensitivityFactor
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        paragraph: para_4a638048-8d7d-44c5-a648-ec6944e7b504
      - keyword: DecayFactor
        type: 1C
        required_if: DecayCorrected == "YES"
        sentence: 90f782787e4b
        paragraph: para_66efa8d6-7649-4dd2-af60-7805d485f9fe
      - keyword: ScatterFractionFactor
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        paragraph: para_afc47e28-b21c-47c8-8ce0-c60cf3c50df8
      - keyword: DeadTimeFactor
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        paragraph: para_c225c1da-0986-4c6e-98db-7b797f3bc5ae
