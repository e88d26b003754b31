// Runs PixelMed's DicomSRValidator on each file that standard input names, in one JVM.
// After a file's messages comes a line with END and the CPU time that it took, in nanoseconds.

import com.pixelmed.validate.DicomSRValidator;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;

public class PixelMed {
    public static void main(String[] arguments) throws Exception {
        DicomSRValidator validator = new DicomSRValidator();
        // This thread's time leaves out the compiler and the collector, in PixelMed's favour.
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        BufferedReader files =
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String file = files.readLine(); file != null; file = files.readLine()) {
            long start = clock.getCurrentThreadCpuTime();
            String messages;
            try {
                // The fourth option checks the order of items, which its command does not.
                messages = validator.validate(file, false, false, false, true, false);
            } catch (Exception | StackOverflowError failure) {
                messages = "Error: not checked: " + failure.getClass().getSimpleName();
            }
            long spent = clock.getCurrentThreadCpuTime() - start;
            System.out.println(messages + "\nEND " + spent);
        }
    }
}
