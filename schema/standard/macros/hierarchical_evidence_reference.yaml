# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Hierarchical Evidence Reference
table: 10.42-1
section: "10.42"
attributes:
  - keyword: ReferencedRawDataSequence
    type: 3
    items: 1-n
    paragraph: para_bdafef53-91c2-4726-bea9-cd604eeb4a2b
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_b235fee1-d70b-421c-89cb-9d48a6e0a665
  - keyword: ReferencedWaveformSequence
    type: 3
    items: 1-n
    paragraph: para_0d8871f2-81d4-4358-b66b-4bb55a434703
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_e205f343-9e7d-4de5-8cc5-9bd451f0b593
  - keyword: ReferencedImageEvidenceSequence
    type: 1C
    required_if: has_value(frame.ReferencedImageSequence) and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1")
    otherwise: allowed
    sentence: 8e6a99ef3c86
    origin: reading
    items: 1-n
    paragraph: para_d40a0d81-541c-4133-bcd2-fdecac334de2
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_e1eb667c-ad01-496d-a05e-a28455e1e795
  - keyword: SourceImageEvidenceSequence
    type: 1C
    required_if: has_value(frame.SourceImageSequence) and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1")
    otherwise: allowed
    sentence: faf8e611739a
    origin: reading
    items: 1-n
    paragraph: para_1f39e659-b312-4eee-af5d-a84e8e67966e
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_0a8bbd15-6e01-4cf1-95a4-6d77a899a5af
  - keyword: ReferencedPresentationStateSequence
    type: 1C
    required_if: fact(presentation_state_made_with_images)
    sentence: 8ebf02b95ecf
    items: 1-n
    paragraph: para_95c49dc7-59ab-41a9-a3e3-fb4e93ace0d9
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_547fba54-3484-47cd-bd53-9bc4f6d2a725
