# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Brachy Application Setup Delivery Instruction
table: C.8.8.30-1
section: C.8.8.30
attributes:
  - keyword: ReferencedRTPlanSequence
    type: 1
    items: 1
    paragraph: para_3cb76970-ed24-4c91-a0c6-7cc482e20f68
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_0ba2ae75-0e43-461f-956c-2a24bf79936f
  - keyword: ReferencedFractionGroupNumber
    type: 1
    paragraph: para_adb52c3d-a040-4f8b-82cd-a2c58f5fba6a
  - keyword: CurrentFractionNumber
    type: 1
    paragraph: para_5a33324a-d5bb-49b7-874d-4400193ec1e7
  - keyword: ContinuationPulseNumber
    type: 1C
    required_if: any(x.TreatmentDeliveryType == "CONTINUATION" for x in top.BrachyTaskSequence) and fact(plan_is_pulsed)
    sentence: 2873f6c62f85
    origin: reading
    paragraph: para_692625c5-c2d3-4ccd-9dbb-1f232408b161
  - keyword: BrachyTaskSequence
    type: 1
    items: 1-n
    paragraph: para_f2a21493-b2a2-46e4-ac16-7a0a6ff1f10c
    attributes:
      - keyword: TreatmentDeliveryType
        type: 1
        enumerated:
          - TREATMENT
          - CONTINUATION
        paragraph: para_883eb822-0a5a-4024-abae-c0709a761c3e
      - keyword: ContinuationStartTotalReferenceAirKerma
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: "2580528e6738"
        paragraph: para_a6b05459-92a8-42d4-9fdd-8111ec7cb8fc
      - keyword: ContinuationEndTotalReferenceAirKerma
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: "2580528e6738"
        paragraph: para_5ee3d81b-e2be-491d-b127-9bccbd982ad9
      - keyword: ReferencedBrachyApplicationSetupNumber
        type: 1
        paragraph: para_bae54f1a-adab-409c-8ba1-33d1a88cfcf9
      - keyword: ChannelDeliveryOrderSequence
        type: 3
        items: 1-n
        paragraph: para_3c708df0-43b6-46df-9114-804b2323c92d
        attributes:
          - keyword: ReferencedChannelNumber
            type: 1
            paragraph: para_8afc12ae-2291-4ac9-aa2d-54ac3ea8dbbd
          - keyword: ChannelDeliveryOrderIndex
            type: 1
            paragraph: para_83216a5f-5dc4-4d2c-955f-4e36946ab8b1
      - keyword: ChannelDeliveryContinuationSequence
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: "2580528e6738"
        items: 1-n
        paragraph: para_488a411f-d798-44ad-a510-e24dc6c86c24
        attributes:
          - keyword: ReferencedChannelNumber
            type: 1
            paragraph: para_f035d02d-bc10-4f27-acd8-37f7598dc4c5
          - keyword: StartCumulativeTimeWeight
            type: 1
            paragraph: para_cd9128d0-4d7f-4246-8bba-a6c3edf66593
          - keyword: EndCumulativeTimeWeight
            type: 1
            paragraph: para_2531f732-1ff9-4088-9514-a51603e991e9
  - keyword: OmittedApplicationSetupSequence
    type: 1C
    required_if: any(x.TreatmentDeliveryType == "CONTINUATION" for x in top.BrachyTaskSequence) and fact(channels_omitted)
    sentence: dcf5e2f750c1
    origin: reading
    items: 1-n
    paragraph: para_3154c23a-b8af-4bd3-93ae-da313a5d1364
    attributes:
      - keyword: ReferencedBrachyApplicationSetupNumber
        type: 1
        paragraph: para_f6a544f5-e68d-44b0-bf03-ec36956696c8
      - keyword: OmittedChannelSequence
        type: 1
        items: 1-n
        paragraph: para_e5ef902f-97fb-4524-a3ae-cd423824a316
        attributes:
          - keyword: ReferencedChannelNumber
            type: 1
            paragraph: para_a89b5f84-35d7-48c0-afda-d3db734c73c1
          - keyword: ReasonForChannelOmission
            type: 1
            defined:
              - ALREADY_TREATED
              - OTHER
            paragraph: para_b3d3838c-6683-43ba-8a2a-4c804e32ebc7
          - keyword: ReasonForChannelOmissionDescription
            type: 3
            paragraph: para_4452bbf7-1e87-4c86-b70f-eb4a0e79a244
