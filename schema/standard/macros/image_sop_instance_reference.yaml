# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Image SOP Instance Reference
table: 10-3
section: "10.3"
attributes:
  - include: sop_instance_reference
    paragraph: para_ae25377d-28bd-43a9-8653-b600c99dd819
  - keyword: ReferencedFrameNumber
    type: 1C
    required_if: absent(item.ReferencedSegmentNumber) and item.ReferencedSOPClassUID not in ("1.2.840.10008.5.1.4.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.2", "1.2.840.10008.5.1.4.1.1.1.2.1", "1.2.840.10008.5.1.4.1.1.2", "1.2.840.10008.5.1.4.1.1.4", "1.2.840.10008.5.1.4.1.1.6.1", "1.2.840.10008.5.1.4.1.1.7", "1.2.840.10008.5.1.4.1.1.128", "1.2.840.10008.5.1.4.1.1.1.3", "1.2.840.10008.5.1.4.1.1.1.3.1", "1.2.840.10008.5.1.4.1.1.77.1.1", "1.2.840.10008.5.1.4.1.1.77.1.2", "1.2.840.10008.5.1.4.1.1.77.1.3", "1.2.840.10008.5.1.4.1.1.77.1.4") and fact(some_frames_referenced)
    otherwise: has_code(parent.ConceptNameCodeSequence, "121214", "DCM")
    sentence: 2abee447e7b7
    origin: reading
    paragraph: para_01a320b0-09fc-4c2e-a478-1eaa82de3416
  - keyword: ReferencedSegmentNumber
    type: 1C
    required_if: item.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5", "1.2.840.10008.5.1.4.1.1.66.7", "1.2.840.10008.5.1.4.1.1.66.8") and absent(item.ReferencedFrameNumber) and fact(some_segments_referenced)
    otherwise: absent(item.ReferencedSOPClassUID)
    sentence: 029bf583a9b1
    origin: reading
    paragraph: para_435cfa21-4755-4a64-847f-643b0ac2f953
