package runtime;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.math.BigDecimal;

/** Like the fraction of {@code @Digits}, which counts trailing zeros where XSD does not. */
@Constraint(validatedBy = FractionDigits.Check.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE_USE})
public @interface FractionDigits {
    int value();

    String message() default "must have at most {value} digits after the point";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    final class Check implements ConstraintValidator<FractionDigits, BigDecimal> {
        private FractionDigits limits;

        @Override
        public void initialize(FractionDigits annotation) {
            limits = annotation;
        }

        @Override
        public boolean isValid(BigDecimal value, ConstraintValidatorContext context) {
            return value == null || value.stripTrailingZeros().scale() <= limits.value();
        }
    }
}
