# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: XA/XRF Presentation State Presentation
table: C.11.21-1
section: C.11.21
attributes:
  - keyword: MultiFramePresentationSequence
    type: 1
    items: 1-n
    paragraph: para_7ab001b9-1aec-4978-9224-f5d04ea6f818
    attributes:
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: 0226024fbe55
        items: 1-n
        paragraph: para_93782d6e-088d-4713-97ce-e18e5a309c2e
        attributes:
          - include: sop_instance_reference
            paragraph: para_5bede367-e6f8-4235-bf11-3d6373c8e410
      - keyword: PreferredPlaybackSequencing
        type: 3
        enumerated:
          - 0
          - 1
        paragraph: para_619f2916-def5-4dab-a2ad-64a283b58988
      - keyword: FrameDisplaySequence
        type: 3
        items: 1-n
        paragraph: para_2a3abb33-6210-4458-b298-a07be17f11d5
        attributes:
          - keyword: StartTrim
            type: 1
            paragraph: para_089f1a61-0d45-4188-b38e-2ee300d27905
          - keyword: StopTrim
            type: 1
            paragraph: para_cbf85c73-0cbe-4aff-946e-ed9d7cecf60a
          - keyword: SkipFrameRangeFlag
            type: 1
            defined:
              - DISPLAY
              - SKIP
            paragraph: para_35c51469-5f99-4156-a37e-4389ec20ea0a
          - keyword: RecommendedDisplayFrameRateInFloat
            type: 1
            paragraph: para_a1f69f0a-1123-437d-bcb8-a568499ea2e4
          - keyword: RecommendedViewingMode
            type: 2
            defined:
              - SUB
              - NAT
            paragraph: para_7f9381b2-8ce8-46cb-8e2d-da0c7541a3dc
          - keyword: DisplayFilterPercentage
            type: 2
            paragraph: para_9436564e-de04-4d28-ad0f-013cacecf00d
          - keyword: MaskVisibilityPercentage
            type: 1C
            required_if: RecommendedViewingMode == "SUB"
            sentence: dc957662ece3
            paragraph: para_df927dff-24d7-4429-aa84-2c18667e24dd
