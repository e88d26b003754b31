# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: VL Image
table: C.8-77
section: C.8.12.1
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
        position: 1
      - enumerated:
          - PRIMARY
          - SECONDARY
        position: 2
      - enumerated:
          - STEREO L
          - STEREO R
        position: 3
    paragraph: para_00d2f1df-bd40-4d99-9558-778f63e6dfcb
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - RGB
      - YBR_FULL_422
      - YBR_PARTIAL_420
      - YBR_RCT
      - YBR_ICT
    paragraph: para_b5b55799-a643-4f9b-8c15-03e7856f6212
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
    paragraph: para_5202dd1b-81b9-4631-95ec-7e074711d9c6
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
    paragraph: para_2e519789-0970-4cda-ba58-11e329787a80
  - keyword: HighBit
    type: 1
    enumerated:
      - 7
    paragraph: para_f381db7d-c9a8-4f99-892f-5b19e30f5130
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_196a4241-5171-4a8d-bd7f-278e502e1537
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        when: PhotometricInterpretation == "MONOCHROME2"
        sentence: 3155804df385
      - enumerated:
          - 3
        when: PhotometricInterpretation in ("RGB", "YBR_FULL_422", "YBR_PARTIAL_420", "YBR_RCT", "YBR_ICT")
        sentence: 2ca5cefe37dc
    paragraph: para_ef52ebc6-3b39-4593-b3ac-9a9f69fab670
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
    paragraph: para_e238acbc-66be-4868-b817-4190a4ad2668
  - keyword: ContentTime
    type: 1C
    required_if: fact(series_is_temporal)
    sentence: d4ca4cc7829e
    paragraph: para_6cac7b39-d255-44bc-b455-b47d1821a94b
  - keyword: LossyImageCompression
    type: 2
    enumerated:
      - "00"
      - "01"
    paragraph: para_d904046d-ff6e-4c11-a1aa-10e62027be69
  - keyword: ReferencedImageSequence
    type: 1C
    required_if: ImageType[3] in ("STEREO L", "STEREO R")
    otherwise: allowed
    sentence: 5fb71ad6858a
    items: 1-n
    paragraph: para_d16d4a66-612b-4390-a0b2-93f1a4de594c
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_34ac9dcc-77de-4d6d-a6c1-6d5b6edd2796
      - keyword: PurposeOfReferenceCodeSequence
        type: 2
        items: 0-1
        paragraph: para_83bd4eb2-3c48-4197-aebd-383da7ef0259
        attributes:
          - include: code_sequence
            paragraph: para_6dbd6be4-6fac-44a7-82d6-a2da3197a9f6
  - keyword: WindowCenter
    type: 3
    paragraph: para_f0f7d53e-d61f-4169-9462-8cac258edec5
  - keyword: WindowWidth
    type: 1C
    required_if: present(WindowCenter)
    sentence: 1f2edcc4e210
    paragraph: para_0b56122c-48b3-455f-84cd-16dfddd96d6d
  - keyword: ImageLaterality
    type: 3
    enumerated:
      - R
      - L
      - U
      - B
    paragraph: para_6be25604-2e4d-4cdd-b98f-69c0f6f99725
  - keyword: AnatomicRegionSequence
    type: 1C
    required_if: present(NumberOfFrames) and absent(SpecimenDescriptionSequence)
    otherwise: allowed
    sentence: 0de34cce71a6
    items: 1
    paragraph: para_0e8bef10-fc71-4503-903b-794ae7ce2459
    attributes:
      - include: code_sequence
        paragraph: para_95df2d93-c33d-4dc7-899d-59b3527d2bfb
      - keyword: AnatomicRegionModifierSequence
        type: 3
        items: 1-n
        paragraph: para_bb52ef22-cb45-4c61-be0c-7b35aa749d68
        attributes:
          - include: code_sequence
            paragraph: para_af16ff11-57d4-4943-809c-f1cf67b990c2
  - include: primary_anatomic_structure
    paragraph: para_95f34a1a-c6b1-4e12-85f8-e6c5f70ada07
  - keyword: ChannelDescriptionCodeSequence
    type: 3
    checks:
      - require: count(this) == SamplesPerPixel
        sentence: 578571575f9b
    paragraph: para_cd2a4235-dc44-48a6-9d85-b4598bedebb4
    attributes:
      - include: code_sequence
        paragraph: para_ce906c39-ac78-45ba-8e44-fa3136624f32
  - keyword: PixelSpacing
    type: 3
    paragraph: para_40b85c1a-fdc2-41f6-9ec8-4367fd2cd310
  - keyword: ImagerPixelSpacing
    type: 3
    paragraph: para_2a963ea1-6e03-42aa-bb70-229b98e27b65
