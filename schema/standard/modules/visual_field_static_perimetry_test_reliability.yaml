# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Visual Field Static Perimetry Test Reliability
table: C.8.26.3-1
section: C.8.26.3
attributes:
  - keyword: FixationSequence
    type: 1
    items: 1
    paragraph: para_7bc33cd3-24b2-4937-b1b1-4791d52358da
    attributes:
      - keyword: FixationMonitoringCodeSequence
        type: 1
        items: 1-n
        paragraph: para_de3eca3d-ab38-416e-b9ba-ba8b2e2b0456
        attributes:
          - include: code_sequence
            paragraph: para_c2a6b8b3-55b8-43e7-abba-92df29770bc9
      - keyword: FixationCheckedQuantity
        type: 1C
        required_if: has_code(FixationMonitoringCodeSequence, "111844", "DCM") or has_code(FixationMonitoringCodeSequence, "111845", "DCM")
        otherwise: allowed
        sentence: 66fab0cc2ee2
        paragraph: para_57438bf0-5da6-44ec-acdd-b8ce33183a00
      - keyword: PatientNotProperlyFixatedQuantity
        type: 1C
        required_if: has_code(FixationMonitoringCodeSequence, "111844", "DCM") or has_code(FixationMonitoringCodeSequence, "111845", "DCM")
        otherwise: allowed
        sentence: 66fab0cc2ee2
        paragraph: para_59196cfc-7092-4d28-97b1-334f52224b71
      - keyword: ExcessiveFixationLossesDataFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_b033861e-5b98-4ce8-a3a0-503390418635
      - keyword: ExcessiveFixationLosses
        type: 1C
        required_if: ExcessiveFixationLossesDataFlag == "YES"
        sentence: 8d5a443f139a
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_226fa609-7a30-44a5-bd46-16cdb0cac283
  - keyword: VisualFieldCatchTrialSequence
    type: 1
    items: 1
    paragraph: para_c1271188-b00d-4c3b-9e2e-f501737e6dca
    attributes:
      - keyword: CatchTrialsDataFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_c7ae8bd1-2d6c-43ae-a832-9087b431d844
      - keyword: NegativeCatchTrialsQuantity
        type: 1C
        required_if: CatchTrialsDataFlag == "YES"
        sentence: fba230860ad9
        paragraph: para_616ba39c-7083-46dd-8d22-98f45008198e
      - keyword: FalseNegativesQuantity
        type: 1C
        required_if: CatchTrialsDataFlag == "YES"
        sentence: fba230860ad9
        paragraph: para_51d42f84-8b2d-4aa2-be41-bfa7077b83b1
      - keyword: FalseNegativesEstimateFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_52bbe80a-9c2f-434b-b0a4-a8ecb61619fc
      - keyword: FalseNegativesEstimate
        type: 1C
        required_if: FalseNegativesEstimateFlag == "YES"
        sentence: 8f634595f6f9
        paragraph: para_03194899-8a62-498c-bcac-f679183e9674
      - keyword: ExcessiveFalseNegativesDataFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_8756d26b-88e5-43b0-9cd1-a79c89a00578
      - keyword: ExcessiveFalseNegatives
        type: 1C
        required_if: ExcessiveFalseNegativesDataFlag == "YES"
        sentence: fa50f6b3c421
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_09591601-708a-46b4-8c76-b59e5029c49c
      - keyword: PositiveCatchTrialsQuantity
        type: 1C
        required_if: CatchTrialsDataFlag == "YES"
        sentence: fba230860ad9
        paragraph: para_9daaa260-f4de-49ce-b773-594a67d0175f
      - keyword: FalsePositivesQuantity
        type: 1C
        required_if: CatchTrialsDataFlag == "YES"
        sentence: fba230860ad9
        paragraph: para_bd364b21-a4e6-4378-9485-2c3e912f8304
      - keyword: FalsePositivesEstimateFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_ab7b036b-ccd9-4ed9-8803-1d92ecb1c2c3
      - keyword: FalsePositivesEstimate
        type: 1C
        required_if: FalsePositivesEstimateFlag == "YES"
        sentence: dc675e12cbb5
        paragraph: para_a9c9195b-2bb4-42fa-a9d1-085c8c519fa3
      - keyword: ExcessiveFalsePositivesDataFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_0fda80d6-e986-40e0-ae5f-54224d2dea9c
      - keyword: ExcessiveFalsePositives
        type: 1C
        required_if: ExcessiveFalsePositivesDataFlag == "YES"
        sentence: 43318c421591
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_9382df21-9fb5-43bd-a5eb-9c42f57b0839
  - keyword: StimuliRetestingQuantity
    type: 3
    paragraph: para_a390443d-630a-4723-a96f-179bcdfae295
  - keyword: PatientReliabilityIndicator
    type: 3
    paragraph: para_ad742ce0-a350-4802-91a1-456bec314c81
  - keyword: CommentsOnPatientPerformanceOfVisualField
    type: 3
    paragraph: para_af9de3e5-d5da-46e1-83d0-895ce1f7757e
  - keyword: VisualFieldTestReliabilityGlobalIndexSequence
    type: 3
    items: 1-n
    paragraph: para_356b053f-6ca1-46eb-9303-3115a09817a7
    attributes:
      - include: ophthalmic_visual_field_global_index
        paragraph: para_5dfb8d7f-9b71-4496-92b6-fb510370b911
