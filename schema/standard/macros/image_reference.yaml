# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Image Reference
table: C.18.4-1
section: C.18.4
attributes:
  - keyword: ReferencedSOPSequence
    type: 1
    items: 1
    paragraph: para_566107c7-d029-426a-9921-2955fbb586bd
    attributes:
      - include: sop_instance_reference
        paragraph: para_a1c8b0ed-8e8c-40ba-b3f7-43cf35c50eb5
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: absent(item.ReferencedSegmentNumber) and item.ReferencedSOPClassUID not in ("1.2.840.10008.5.1.4.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.2", "1.2.840.10008.5.1.4.1.1.1.2.1", "1.2.840.10008.5.1.4.1.1.2", "1.2.840.10008.5.1.4.1.1.4", "1.2.840.10008.5.1.4.1.1.6.1", "1.2.840.10008.5.1.4.1.1.7", "1.2.840.10008.5.1.4.1.1.128", "1.2.840.10008.5.1.4.1.1.1.3", "1.2.840.10008.5.1.4.1.1.1.3.1", "1.2.840.10008.5.1.4.1.1.77.1.1", "1.2.840.10008.5.1.4.1.1.77.1.2", "1.2.840.10008.5.1.4.1.1.77.1.3", "1.2.840.10008.5.1.4.1.1.77.1.4") and fact(some_frames_referenced)
        otherwise: has_code(parent.ConceptNameCodeSequence, "121214", "DCM")
        sentence: 2abee447e7b7
        origin: reading
        paragraph: para_87de9970-31fc-4115-a5bb-55961ee24f35
      - keyword: ReferencedSegmentNumber
        type: 1C
        required_if: item.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5", "1.2.840.10008.5.1.4.1.1.66.7", "1.2.840.10008.5.1.4.1.1.66.8") and absent(item.ReferencedFrameNumber) and fact(some_segments_referenced)
        otherwise: absent(item.ReferencedSOPClassUID) or has_code(parent.ConceptNameCodeSequence, "121214", "DCM")
        sentence: 1eade7cc1086
        origin: reading
        paragraph: para_e619d844-cbd4-45c2-9b17-03ac8ea515f1
      - keyword: ReferencedSOPSequence
        type: 3
        items: 1
        paragraph: para_dd2abdb7-ce9e-42b2-a0b7-bd7a8ccac9b7
        attributes:
          - include: sop_instance_reference
            paragraph: para_0d8edcf1-2f20-4e0a-adb3-4b6caa2c183a
      - keyword: ReferencedRealWorldValueMappingInstanceSequence
        type: 3
        items: 1
        paragraph: para_7113faa5-c2f2-49cf-b317-c1291022c0d0
        attributes:
          - include: sop_instance_reference
            paragraph: para_0ced5b7d-7578-4219-8530-3670ebc51518
      - keyword: IconImageSequence
        type: 3
        items: 1
        paragraph: para_234d526b-d5c0-4c06-b6e7-6e2701433365
        attributes:
          - include: image_pixel_macro
            paragraph: para_598196fa-415e-49b1-940f-3e81c4636488
