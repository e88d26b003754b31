# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Volumetric Presentation State Relationship
table: C.11.23-1
section: C.11.23
attributes:
  - keyword: VolumetricPresentationInputSetSequence
    type: 1
    paragraph: para_215a7d88-6c98-4795-b549-b05170073ce2
    attributes:
      - keyword: VolumetricPresentationInputSetUID
        type: 1
        paragraph: para_8e117c91-f9d7-4cd4-ae29-0408df8d4dd4
      - keyword: PresentationInputType
        type: 1
        enumerated:
          - VOLUME
        paragraph: para_64023740-b507-483b-b936-5184521f71f8
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: PresentationInputType == "VOLUME"
        sentence: bc7c5d869e6a
        items: 1-n
        paragraph: para_5499ce2b-8455-4f68-beca-9a083864d325
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_b01f190f-da94-440a-b1ba-3852649e7043
      - keyword: ReferencedSpatialRegistrationSequence
        type: 1C
        required_if: fact(input_in_other_frame_of_reference)
        otherwise: allowed
        sentence: 6f221e6216b6
        origin: reading
        items: 1
        paragraph: para_a36488da-ae1c-4e9e-8fbf-281838d714e9
        attributes:
          - include: sop_instance_reference
            paragraph: para_82757c83-f87f-41ad-be6c-1385388bc43a
  - keyword: VolumetricPresentationStateInputSequence
    type: 1
    items: 1-n
    paragraph: para_8780ab6e-dff8-4285-962e-f6b7d2f81e15
    attributes:
      - keyword: VolumetricPresentationInputNumber
        type: 1
        paragraph: para_186d9638-525b-455c-91f4-a05dab60a85e
      - keyword: VolumetricPresentationInputSetUID
        type: 1
        paragraph: para_baa98aaa-c1cc-454d-827f-1887ed5b9876
      - keyword: InputSequencePositionIndex
        type: 1C
        required_if: PresentationAnimationStyle == "INPUT_SEQ"
        sentence: bd3215600b9b
        paragraph: para_97d4e7c5-21e6-4f7b-b84a-4236a068340c
      - include: voi_lut_macro
        paragraph: para_b26808d7-72a8-4534-b083-21489b51e59c
      - keyword: Crop
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_a23605be-56b0-4b3f-ae2d-7a9f6107e7d9
      - keyword: CroppingSpecificationIndex
        type: 1C
        required_if: Crop == "YES"
        sentence: 8d2cd3ba4522
        paragraph: para_24b9588b-6c05-41da-9789-02d56ac2b109
      - keyword: RenderingMethod
        type: 1C
        required_if: MPRThicknessType == "SLAB"
        sentence: 1d5370d1185f
        enumerated:
          - AVERAGE_IP
          - MAXIMUM_IP
          - MINIMUM_IP
        paragraph: para_93037959-58f9-4e99-b9b1-d75058f29547
  - keyword: GlobalCrop
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_d7c2a866-36f3-48b9-86e7-a1294189e0a7
  - keyword: GlobalCroppingSpecificationIndex
    type: 1C
    required_if: GlobalCrop == "YES"
    sentence: 8febc918f934
    paragraph: para_d55a8feb-b9d1-4e31-bf8a-7fe2238bb874
